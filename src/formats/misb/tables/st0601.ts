import { imapb, int, restricted, signed, timeStamp, uint, unsigned } from '../codecs/numbers';
import { oidList } from '../codecs/packs';
import { nestedSet } from '../codecs/sets';
import { deviationsAndCorrelations } from '../codecs/st1010';
import { coreIdentifier } from '../codecs/st1204';
import { opaque, text } from '../codecs/text';
import { enumeration, flags, packedFields } from '../codecs/words';
import type { SetFormat } from '../item';
import {
  BEARING,
  CELSIUS,
  defineTable,
  DEGREES,
  DISTANCE,
  HEIGHT,
  LATITUDE,
  LONGITUDE,
  METRES,
  PERCENT,
  PIXELS,
  REPEATS,
  SPEED,
  TIME,
} from '../table';
import { localSecuritySet } from './st0102';
import * as packs from './st0601-packs';
import { ST0806 } from './st0806';
import { vmtiSet } from './st0903';
import { ST1002 } from './st1002';
import { ST1206 } from './st1206';
import { ST1601 } from './st1601';
import { ST1602 } from './st1602';

const name = text(127);
const heading = unsigned(2, 0, 360);
const altitude = unsigned(2, -900, 19000);
const extendedAltitude = imapb(-900, 40000, 3);
const pressure = unsigned(2, 0, 5000);
const range = unsigned(4, 0, 5_000_000);
const groundLatitude = signed(4, 90, 'off-earth');
const groundLongitude = signed(4, 180, 'off-earth');
const cornerOffset = signed(2, 0.075, 'off-earth');
const angularRate = imapb(-1000, 1000, 3);
const bounded = (length: 2 | 4, limit: number) => signed(length, limit, 'out-of-range');
const laserCode = restricted(
  uint(2),
  (code) => /^[1-8]{3,4}$/.test(String(code)),
  'not 3 or 4 digits from 1 to 8',
);
const childSet = nestedSet(() => ST0601);

const MILLIBARS = { unit: 'mbar' };
const DEGREES_PER_SECOND = { unit: '°/s' };

/** Revisions 13 to 16 print these inverted by mistake. */
const GENERIC_FLAGS = [
  'Laser on',
  'Auto-track on',
  'Black hot',
  'Icing detected',
  'Slant range measured',
  'Image invalid',
];
const FIELD_OF_VIEW_NAMES = [
  'Ultranarrow',
  'Narrow',
  'Medium',
  'Wide',
  'Ultrawide',
  'Narrow medium',
  '2× ultranarrow',
  '4× ultranarrow',
  'Continuous zoom',
];
const OPERATIONAL_MODES = ['Other', 'Operational', 'Training', 'Exercise', 'Maintenance', 'Test'];
const POSITIONING_METHODS = ['INS', 'GPS', 'Galileo', 'QZSS', 'NAVIC', 'GLONASS', 'BeiDou-1', 'BeiDou-2'];
const PLATFORM_STATES = [
  'Active',
  'Pre-flight',
  'Pre-flight taxiing',
  'Run-up',
  'Take-off',
  'Ingress',
  'Manual operation',
  'Automated orbit',
  'Transitioning',
  'Egress',
  'Landing',
  'Landed, taxiing',
  'Landed, parked',
];
const SENSOR_MODES = [
  'Off',
  'Home position',
  'Uncontrolled',
  'Manual control',
  'Calibrating',
  'Auto, holding position',
  'Auto, tracking',
];

/** The UAS Datalink Local Set. A tag keeps its meaning in every revision, so one table reads them all. */
export const ST0601: SetFormat = {
  requirements: {
    requiredLength: 'ST 0601.13-29',
    usage: 'ST 0601.8-14',
    onlyOnce: 'ST 0601.13-24',
    sdccMode: 'ST 0601.10-22',
    localSecurity: 'ST 0601.14-31',
    payloadIds: 'ST 0601.13-30',
  },
  table: defineTable([
    [1, 'Checksum', uint(2)],
    [2, 'Precision Time Stamp', uint(8), TIME],
    [3, 'Mission ID', name],
    [4, 'Platform Tail Number', name],
    [5, 'Platform Heading Angle', heading, BEARING],
    [6, 'Platform Pitch Angle', bounded(2, 20), DEGREES],
    [7, 'Platform Roll Angle', bounded(2, 50), DEGREES],
    [8, 'Platform True Airspeed', uint(1), SPEED],
    [9, 'Platform Indicated Airspeed', uint(1), SPEED],
    [10, 'Platform Designation', name],
    [11, 'Image Source Sensor', name],
    [12, 'Image Coordinate System', name],
    [13, 'Sensor Latitude', signed(4, 90, 'reserved'), LATITUDE],
    [14, 'Sensor Longitude', signed(4, 180, 'reserved'), LONGITUDE],
    [15, 'Sensor True Altitude', altitude, HEIGHT],
    [16, 'Sensor Horizontal Field of View', unsigned(2, 0, 180), DEGREES],
    [17, 'Sensor Vertical Field of View', unsigned(2, 0, 180), DEGREES],
    [18, 'Sensor Relative Azimuth Angle', unsigned(4, 0, 360), BEARING],
    [19, 'Sensor Relative Elevation Angle', signed(4, 180, 'reserved'), DEGREES],
    [20, 'Sensor Relative Roll Angle', unsigned(4, 0, 360), BEARING],
    [21, 'Slant Range', range, DISTANCE],
    [22, 'Target Width', unsigned(2, 0, 10000), DISTANCE],
    [23, 'Frame Center Latitude', groundLatitude, LATITUDE],
    [24, 'Frame Center Longitude', groundLongitude, LONGITUDE],
    [25, 'Frame Center Elevation', altitude, HEIGHT],
    [26, 'Offset Corner Latitude Point 1', cornerOffset, DEGREES],
    [27, 'Offset Corner Longitude Point 1', cornerOffset, DEGREES],
    [28, 'Offset Corner Latitude Point 2', cornerOffset, DEGREES],
    [29, 'Offset Corner Longitude Point 2', cornerOffset, DEGREES],
    [30, 'Offset Corner Latitude Point 3', cornerOffset, DEGREES],
    [31, 'Offset Corner Longitude Point 3', cornerOffset, DEGREES],
    [32, 'Offset Corner Latitude Point 4', cornerOffset, DEGREES],
    [33, 'Offset Corner Longitude Point 4', cornerOffset, DEGREES],
    [34, 'Icing Detected', enumeration(['Detector off', 'No icing detected', 'Icing detected'])],
    [35, 'Wind Direction', heading, BEARING],
    [36, 'Wind Speed', unsigned(1, 0, 100), SPEED],
    [37, 'Static Pressure', pressure, MILLIBARS],
    [38, 'Density Altitude', altitude, HEIGHT],
    [39, 'Outside Air Temperature', int(1), CELSIUS],
    [40, 'Target Location Latitude', groundLatitude, LATITUDE],
    [41, 'Target Location Longitude', groundLongitude, LONGITUDE],
    [42, 'Target Location Elevation', altitude, HEIGHT],
    [43, 'Target Track Gate Width', unsigned(1, 0, 510), PIXELS],
    [44, 'Target Track Gate Height', unsigned(1, 0, 510), PIXELS],
    [45, 'Target Error Estimate - CE90', unsigned(2, 0, 4095), METRES],
    [46, 'Target Error Estimate - LE90', unsigned(2, 0, 4095), METRES],
    [47, 'Generic Flag Data', flags(GENERIC_FLAGS)],
    [48, 'Security Local Set', localSecuritySet],
    [49, 'Differential Pressure', pressure, MILLIBARS],
    [50, 'Platform Angle of Attack', bounded(2, 20), DEGREES],
    [51, 'Platform Vertical Speed', bounded(2, 180), { unit: 'm/s', quantity: 'vertical-speed' }],
    [52, 'Platform Sideslip Angle', bounded(2, 20), DEGREES],
    [53, 'Airfield Barometric Pressure', pressure, MILLIBARS],
    [54, 'Airfield Elevation', altitude, HEIGHT],
    [55, 'Relative Humidity', unsigned(1, 0, 100), PERCENT],
    [56, 'Platform Ground Speed', uint(1), SPEED],
    [57, 'Ground Range', range, DISTANCE],
    [58, 'Platform Fuel Remaining', unsigned(2, 0, 10000), { unit: 'kg' }],
    [59, 'Platform Call Sign', name],
    [60, 'Weapon Load', packedFields(uint(2), 4, ['Station', 'substation', 'type', 'variant'])],
    [61, 'Weapon Fired', packedFields(uint(1), 4, ['Station', 'substation'])],
    [62, 'Laser PRF Code', laserCode],
    [63, 'Sensor Field of View Name', enumeration(FIELD_OF_VIEW_NAMES)],
    [64, 'Platform Magnetic Heading', heading, BEARING],
    [65, 'UAS Datalink LS Version Number', uint(1)],
    [66, 'Target Location Covariance Matrix (Deprecated)', opaque()],
    [67, 'Alternate Platform Latitude', signed(4, 90, 'reserved'), LATITUDE],
    [68, 'Alternate Platform Longitude', signed(4, 180, 'reserved'), LONGITUDE],
    [69, 'Alternate Platform Altitude', altitude, HEIGHT],
    [70, 'Alternate Platform Name', name],
    [71, 'Alternate Platform Heading', heading, BEARING],
    [72, 'Event Start Time - UTC', uint(8), TIME],
    [73, 'RVT Local Set', nestedSet(() => ST0806)],
    [74, 'VMTI Local Set', vmtiSet],
    [75, 'Sensor Ellipsoid Height', altitude, HEIGHT],
    [76, 'Alternate Platform Ellipsoid Height', altitude, HEIGHT],
    [77, 'Operational Mode', enumeration(OPERATIONAL_MODES)],
    [78, 'Frame Center Height Above Ellipsoid', altitude, HEIGHT],
    [79, 'Sensor North Velocity', bounded(2, 327), SPEED],
    [80, 'Sensor East Velocity', bounded(2, 327), SPEED],
    [81, 'Image Horizon Pixel Pack', packs.imageHorizon],
    [82, 'Corner Latitude Point 1 (Full)', groundLatitude, LATITUDE],
    [83, 'Corner Longitude Point 1 (Full)', groundLongitude, LONGITUDE],
    [84, 'Corner Latitude Point 2 (Full)', groundLatitude, LATITUDE],
    [85, 'Corner Longitude Point 2 (Full)', groundLongitude, LONGITUDE],
    [86, 'Corner Latitude Point 3 (Full)', groundLatitude, LATITUDE],
    [87, 'Corner Longitude Point 3 (Full)', groundLongitude, LONGITUDE],
    [88, 'Corner Latitude Point 4 (Full)', groundLatitude, LATITUDE],
    [89, 'Corner Longitude Point 4 (Full)', groundLongitude, LONGITUDE],
    [90, 'Platform Pitch Angle (Full)', bounded(4, 90), DEGREES],
    [91, 'Platform Roll Angle (Full)', bounded(4, 90), DEGREES],
    [92, 'Platform Angle of Attack (Full)', bounded(4, 90), DEGREES],
    [93, 'Platform Sideslip Angle (Full)', bounded(4, 180), DEGREES],
    [94, 'MIIS Core Identifier', coreIdentifier],
    [95, 'SAR Motion Imagery Local Set', nestedSet(() => ST1206)],
    [96, 'Target Width Extended', imapb(0, 1_500_000, 3), DISTANCE],
    [97, 'Range Image Local Set', nestedSet(() => ST1002)],
    [98, 'Geo-Registration Local Set', nestedSet(() => ST1601)],
    [99, 'Composite Imaging Local Set', nestedSet(() => ST1602)],
    [100, 'Segment Local Set', childSet, REPEATS],
    [101, 'Amend Local Set', childSet, REPEATS],
    [102, 'SDCC-FLP', deviationsAndCorrelations, REPEATS],
    [103, 'Density Altitude Extended', extendedAltitude, HEIGHT],
    [104, 'Sensor Ellipsoid Height Extended', extendedAltitude, HEIGHT],
    [105, 'Alternate Platform Ellipsoid Height Extended', extendedAltitude, HEIGHT],
    [106, 'Stream Designator', name],
    [107, 'Operational Base', name],
    [108, 'Broadcast Source', name],
    [109, 'Range To Recovery Location', imapb(0, 21000, 3), { unit: 'km' }],
    [110, 'Time Airborne', uint(1, 4), { unit: 's' }],
    [111, 'Propulsion Unit Speed', uint(1, 4), { unit: 'rpm' }],
    [112, 'Platform Course Angle', imapb(0, 360, 2), BEARING],
    [113, 'Altitude AGL', extendedAltitude, HEIGHT],
    [114, 'Radar Altimeter', extendedAltitude, HEIGHT],
    [115, 'Control Command', packs.controlCommand, REPEATS],
    [116, 'Control Command Verification List', oidList('Command ID')],
    [117, 'Sensor Azimuth Rate', angularRate, DEGREES_PER_SECOND],
    [118, 'Sensor Elevation Rate', angularRate, DEGREES_PER_SECOND],
    [119, 'Sensor Roll Rate', angularRate, DEGREES_PER_SECOND],
    [120, 'On-board MI Storage Percent Full', imapb(0, 100, 2), PERCENT],
    [121, 'Active Wavelength List', packs.activeWavelengths],
    [122, 'Country Codes', packs.countryCodes],
    [123, 'Number of NAVSATs in View', uint(1)],
    [124, 'Positioning Method Source', flags(POSITIONING_METHODS)],
    [125, 'Platform Status', enumeration(PLATFORM_STATES)],
    [126, 'Sensor Control Mode', enumeration(SENSOR_MODES)],
    [127, 'Sensor Frame Rate Pack', packs.frameRate],
    [128, 'Wavelengths List', packs.wavelengths],
    [129, 'Target ID', name],
    [130, 'Airbase Locations', packs.airbaseLocations],
    [131, 'Take-off Time', timeStamp, TIME],
    [132, 'Transmission Frequency', imapb(1, 99999, 3), { unit: 'MHz' }],
    [133, 'On-board MI Storage Capacity', uint(1, 4), { unit: 'GB' }],
    [134, 'Zoom Percentage', imapb(0, 100, 2), PERCENT],
    [135, 'Communications Method', name],
    [136, 'Leap Seconds', int(1, 4), { unit: 's' }],
    [137, 'Correction Offset', int(1, 8), { unit: 'µs' }],
    [138, 'Payload List', packs.payloadList],
    [139, 'Active Payloads', packs.activePayloads],
    [140, 'Weapons Stores', packs.weaponsStores],
    [141, 'Waypoint List', packs.waypoints],
    [142, 'View Domain', packs.viewDomain],
    [143, 'Metadata Substream ID Pack', packs.substreamId],
  ]),
};
