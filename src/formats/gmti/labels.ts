import { SENSOR_TYPES } from './equipment-labels';
import type { Fields, Labels } from './layout';

/** 2 and 3 are editions of STANAG 4607; 4 is AEDP-4607 Edition A. */
export function editionOf(header: Fields): number {
  return Number(String(header.P1).charAt(0));
}

export function editionName(header: Fields): string {
  const edition = editionOf(header);
  return edition < 4
    ? `STANAG 4607 Edition ${edition}`
    : `AEDP-4607 Edition ${String.fromCharCode(65 + edition - 4)}`;
}

/** Table 3-2. The order is the reverse of ST 0102's, and 6 is known only from Edition 3. */
export const CLASSIFICATIONS: Labels = {
  1: 'TOP SECRET',
  2: 'SECRET',
  3: 'CONFIDENTIAL',
  4: 'RESTRICTED',
  5: 'UNCLASSIFIED',
  6: 'NO CLASSIFICATION',
};

/** Table 3-4. */
const NATO_CODES: Labels = ['EU', 'EUFOR', 'ISAF', 'KFOR', 'NRF', 'NMI', 'PFP', 'RS', 'THE PUBLIC'].map(
  (receiver) => `REL ${receiver}`,
);

const EDITION_3_US_CODES: Labels = [
  'NOCONTRACT',
  'ORCON',
  'PROPIN',
  'WNINTEL',
  'NATIONAL ONLY',
  'LIMDIS',
  'FOUO',
  'EFTO',
  'LIM OFF USE',
  'NONCOMPARTMENT',
  'SPECIAL CONTROL',
  'SPECIAL INTEL',
  'WARNING NOTICE',
  'REL NATO',
  'REL 4-EYES',
  'REL 9-EYES',
];

/** Each nation gives the bits of P6 its own meaning, so they get no words where the table is not known. */
export function securityCodes(header: Fields): Labels {
  if (editionOf(header) >= 4) return header.P5 === 'XN' ? NATO_CODES : {};
  return header.P5 === 'US' ? EDITION_3_US_CODES : {};
}

/** Table 3-5. */
export const EXERCISE_INDICATORS: Labels = {
  0: 'Operation, real data',
  1: 'Operation, simulated data',
  2: 'Operation, real and simulated data',
  128: 'Exercise, real data',
  129: 'Exercise, simulated data',
  130: 'Exercise, real and simulated data',
};

/** Table 3-11: the live code, the simulated code and the name. The two are not always 128 apart. */
export const TARGET_CLASSES: readonly (readonly [live: number, simulated: number, name: string])[] = [
  [0, 128, 'No information'],
  [1, 129, 'Tracked vehicle'],
  [2, 130, 'Wheeled vehicle'],
  [3, 131, 'Rotary wing aircraft'],
  [4, 132, 'Fixed wing aircraft'],
  [5, 133, 'Stationary rotator'],
  [6, 134, 'Maritime'],
  [7, 135, 'Beacon'],
  [8, 136, 'Amphibious'],
  [9, 137, 'Person'],
  [10, 138, 'Vehicle'],
  [11, 139, 'Animal'],
  [12, 140, 'Large multiple-return, land'],
  [13, 141, 'Large multiple-return, maritime'],
  [14, 144, 'Clutter'],
  [15, 145, 'Phantom'],
  [16, 146, 'Ground rotator'],
  [17, 147, 'Small vehicle'],
  [18, 148, 'Low, slow flyer'],
  [126, 254, 'Other'],
  [127, 255, 'Unknown'],
];

const EDITION_A_CLASSES: Labels = Object.fromEntries([
  ...TARGET_CLASSES.flatMap(([live, simulated, name]) => [
    [live, name],
    [simulated, `${name} (simulated)`],
  ]),
  [142, 'Tagging device'],
]);
/** Readers of Edition 3 disagree on whether a tagging device is 142 or 143. */
const EDITION_3_CLASSES: Labels = { ...EDITION_A_CLASSES, 143: 'Tagging device' };

export function targetClasses(header: Fields): Labels {
  return editionOf(header) >= 4 ? EDITION_A_CLASSES : EDITION_3_CLASSES;
}

const EDITION_3_SENSORS: Labels = { ...SENSOR_TYPES, 7: 'APY-3' };

export function sensorTypes(header: Fields): Labels {
  return editionOf(header) >= 4 ? SENSOR_TYPES : EDITION_3_SENSORS;
}

export const NO_YES: Labels = ['No', 'Yes'];

export const COMPRESSIONS: Labels = ['None', 'Threshold decomposition'];

export const WEIGHTINGS: Labels = ['No statement', 'Taylor', 'Other'];

export const HRR_TYPES: Labels = [
  'Other',
  '1-D HRR profile',
  '2-D HRR chip',
  'Sparse HRR chip',
  'Oversized HRR chip',
  'Full range-Doppler map',
  'Partial range-Doppler map',
  'Full range-pulse data',
];

export const HRR_PROCESSING: Labels = {
  0: 'Unknown',
  5: 'Multi-ambiguity keystoning',
  6: 'Single-ambiguity keystoning',
  7: 'Clutter cancellation',
};

export const TARGET_FILTERS: Labels = ['Area filtering', 'Area blanking', 'Sector blanking'];

/** Table 3-17. */
export const TERRAIN_MODELS: Labels = [
  'None specified',
  ...['DTED0', 'DTED1', 'DTED2', 'DTED3', 'DTED4', 'DTED5', 'SRTM1', 'SRTM2'],
  ...['DGM50 M745', 'DGM250', 'ITHD', 'STHD', 'SEDRIS'],
];

/** Table 3-18. */
export const GEOID_MODELS: Labels = ['None specified', 'EGM96', 'GEO96', 'Flat earth'];

export const HARDWARE_FAILURES: Labels = {
  3: 'Calibration mode failed',
  4: 'Datalink failed',
  5: 'Processor failed',
  6: 'RF electronics failed',
  7: 'Antenna failed',
};

export const EXCEEDED_LIMITS: Labels = {
  4: 'Temperature limit exceeded',
  5: 'Elevation limit exceeded',
  6: 'Azimuth limit exceeded',
  7: 'Range limit exceeded',
};

/** Table 3-23. */
export const PROCESSING_STEPS: Labels = [
  'Area filtering',
  'Target classification filtering',
  'LOS velocity filtering',
  'SNR filtering',
  'De-clutter filtering',
  'Bandwidth filtering',
  'Revisit filtering',
  'Location adjustment',
  'Geoid adjustment',
  'Location registration',
  'Time filtering',
  'Security filtering',
  'Data augmentation',
  'Target coordinate conversion',
];

export const REQUEST_TYPES: Labels = ['Initial request', 'Cancel the job'];

export const REQUEST_STATUSES: Labels = [
  'Request',
  'Approved',
  'Approved, with modification',
  'Denied: line of sight',
  'Denied: timeline',
  'Denied: orbit',
  'Denied: priority',
  'Denied: area of interest',
  'Denied: illegal request',
  'Denied: function inoperative',
  'Denied: other',
];
