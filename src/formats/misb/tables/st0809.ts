import { float, uint, within } from '../codecs/numbers';
import { isAscii, text } from '../codecs/text';
import { enumeration } from '../codecs/words';
import type { Codec, SetFormat } from '../item';
import { CELSIUS, defineTable, HEIGHT, HERTZ, LATITUDE, LONGITUDE, PERCENT, TIME } from '../table';

const measure: Codec = { ...float(4), lengths: [4, 4] };
const coordinate: Codec = { ...float(8), lengths: [8, 8] };
const percent = within(measure, 0, 100);
const anyText = text(40);
const words: Codec = {
  ...anyText,
  decode(bytes, scope) {
    if (!isAscii(bytes)) scope.flag('illegal-value', 'is not 7-bit text');
    return anyText.decode(bytes, scope);
  },
};

const LUX = { unit: 'lx' };
const PARTS_PER_MILLION = { unit: 'ppm' };

/** The Meteorological Metadata Local Set. */
export const ST0809: SetFormat = {
  requirements: { onlyOnce: 'ST 0809.1-04' },
  table: defineTable([
    [1, 'Precision Time Stamp', uint(8), TIME],
    [2, 'Version', uint(2)],
    [3, 'Reporting ID', words],
    [4, 'Device Latitude', within(coordinate, -90, 90), LATITUDE],
    [5, 'Device Longitude', within(coordinate, -180, 180), LONGITUDE],
    [6, 'Barometric Pressure', measure, { unit: 'Pa' }],
    [7, 'Black Globe Temperature', measure, CELSIUS],
    [8, 'Wet Bulb Temperature Heat Index', measure, CELSIUS],
    [9, 'Cloud Cover Percentage', percent, PERCENT],
    [10, 'Cloud Sky Cover Type', words],
    [11, 'Cloud Base Height', measure, HEIGHT],
    [12, 'Cloud Top Height', measure, HEIGHT],
    [13, 'Cloud Thickness', measure, HEIGHT],
    [14, 'Carbon Dioxide Concentration', measure, PARTS_PER_MILLION],
    [15, 'Ozone Concentration', measure, PARTS_PER_MILLION],
    [16, 'Temperature', measure, CELSIUS],
    [17, 'Dry Bulb Temperature', measure, CELSIUS],
    [18, 'Wet Bulb Temperature', measure, CELSIUS],
    [19, 'Relative Humidity', percent, PERCENT],
    [20, 'Dew Point', measure, CELSIUS],
    // The standard gives this rate no unit of distance.
    [21, 'Temperature Lapse Rate', measure, CELSIUS],
    [22, 'Lighting Conditions', words],
    [23, 'Ambient Light Color Temperature', measure, { unit: 'K' }],
    [24, 'Visibility Conditions', words],
    [25, 'Visibility', measure, { unit: 'km' }],
    [26, 'Solar Illumination Diffuse', measure, LUX],
    [27, 'Solar Illumination Direct', measure, LUX],
    [28, 'Total Illumination Direct', measure, LUX],
    [29, 'Fog Presence', enumeration(['No fog', 'Fog'])],
    [30, 'Fog Thickness', measure, HEIGHT],
    [31, 'Fog Cover Percentage', percent, PERCENT],
    [32, 'Fog Extinction Coefficient', measure, { unit: '1/m' }],
    [33, 'Precipitation Type', words],
    [34, 'Precipitation Rate', measure, { unit: 'mm/h' }],
    [35, 'R Naught', measure, { unit: 'cm' }],
    [36, 'Theta Naught', measure, { unit: 'µrad' }],
    [37, 'Greenwood Frequency', measure, HERTZ],
    [38, 'Rytov Parameter', measure],
    [39, 'Tyler Tracking Frequency', measure, HERTZ],
  ]),
};
