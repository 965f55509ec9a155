import { PLATFORM_TYPES, RADAR_MODES } from './equipment-labels';
import { B16, B32, BA16, BA32, H32, I8, I16, I32, LONGITUDE, S8, S16, S32, SA16, SA32 } from './forms';
import { type Form, fraction, orNoStatement, text } from './forms';
import * as labels from './labels';
import type { Field, Labels } from './layout';

const field = (id: string, name: string, form: Form, unit?: string): Field => ({ id, name, form, unit });

/** `steps` is 10 for a speed sent in dm/s, 100 for cm/s and 1000 for mm/s. */
const speed = (id: string, name: string, form: Form<number>, steps: number) =>
  field(id, name, fraction(form, steps), 'm/s');

function choice(id: string, name: string, meanings: Labels | NonNullable<Field['labels']>): Field {
  return { id, name, form: I8, labels: typeof meanings === 'function' ? meanings : () => meanings };
}

function flags(id: string, name: string, form: Form, meanings: Labels): Field {
  return { id, name, form, flags: () => meanings };
}

function position(prefix: string, first: number, name: string): Field[] {
  return [
    field(`${prefix}${first}`, `${name} latitude`, SA32, '°'),
    field(`${prefix}${first + 1}`, `${name} longitude`, LONGITUDE, '°'),
  ];
}

function boundingArea(prefix: string, first: number): Field[] {
  return [...'ABCD'].flatMap((corner, i) => position(prefix, first + 2 * i, `Corner ${corner}`));
}

function startTime(prefix: string, first: number): Field[] {
  return ['year', 'month', 'day', 'hour', 'minute', 'second'].map((part, i) =>
    field(`${prefix}${first + i}`, `Start ${part}`, i === 0 ? I16 : I8),
  );
}

/** Table 3-1. */
export const PACKET_HEADER: Field[] = [
  field('P1', 'Version', text(2)),
  field('P2', 'Packet size', I32, 'bytes'),
  field('P3', 'Nationality', text(2)),
  choice('P4', 'Classification', labels.CLASSIFICATIONS),
  field('P5', 'Classification system', text(2)),
  { id: 'P6', name: 'Security codes', form: I16, flags: labels.securityCodes },
  choice('P7', 'Exercise indicator', labels.EXERCISE_INDICATORS),
  field('P8', 'Platform ID', text(10)),
  field('P9', 'Mission ID', I32),
  field('P10', 'Job ID', I32),
];

/** Table 3-7. */
export const MISSION: Field[] = [
  field('M1', 'Mission plan', text(12)),
  field('M2', 'Flight plan', text(12)),
  choice('M3', 'Platform type', PLATFORM_TYPES),
  field('M4', 'Platform configuration', text(10)),
  field('M5', 'Reference year', I16),
  field('M6', 'Reference month', I8),
  field('M7', 'Reference day', I8),
];

/** Table 3-9, in the order of the existence mask. */
export const DWELL: Field[] = [
  field('D2', 'Revisit index', I16),
  field('D3', 'Dwell index', I16),
  choice('D4', 'Last dwell of revisit', labels.NO_YES),
  field('D5', 'Target report count', I16),
  field('D6', 'Dwell time', I32, 'ms'),
  ...position('D', 7, 'Sensor'),
  field('D9', 'Sensor altitude', S32, 'cm'),
  field('D10', 'Latitude scale', SA32, '°'),
  field('D11', 'Longitude scale', BA32, '°'),
  field('D12', 'Along-track uncertainty', I32, 'cm'),
  field('D13', 'Cross-track uncertainty', I32, 'cm'),
  field('D14', 'Altitude uncertainty', I16, 'cm'),
  field('D15', 'Sensor track', BA16, '°'),
  speed('D16', 'Sensor speed', I32, 1000),
  speed('D17', 'Sensor vertical velocity', S8, 10),
  field('D18', 'Track uncertainty', I8, '°'),
  speed('D19', 'Speed uncertainty', I16, 1000),
  speed('D20', 'Vertical velocity uncertainty', I16, 100),
  field('D21', 'Platform heading', BA16, '°'),
  field('D22', 'Platform pitch', SA16, '°'),
  field('D23', 'Platform roll', SA16, '°'),
  ...position('D', 24, 'Area centre'),
  field('D26', 'Range half extent', B16, 'km'),
  field('D27', 'Angle half extent', BA16, '°'),
  field('D28', 'Sensor heading', BA16, '°'),
  field('D29', 'Sensor pitch', SA16, '°'),
  field('D30', 'Sensor roll', SA16, '°'),
  speed('D31', 'Minimum detectable velocity', I8, 10),
];

/** Table 3-10. */
export const TARGET_REPORT: Field[] = [
  field('D32.1', 'Report index', I16),
  ...position('D32.', 2, 'Target'),
  field('D32.4', 'Delta latitude', S16),
  field('D32.5', 'Delta longitude', S16),
  field('D32.6', 'Height above ellipsoid', S16, 'm'),
  speed('D32.7', 'Radial velocity', S16, 100),
  speed('D32.8', 'Wrap velocity', I16, 100),
  field('D32.9', 'SNR', S8, 'dB'),
  choice('D32.10', 'Class', labels.targetClasses),
  field('D32.11', 'Class probability', I8, '%'),
  field('D32.12', 'Slant range uncertainty', I16, 'cm'),
  field('D32.13', 'Cross range uncertainty', I16, 'dm'),
  field('D32.14', 'Height uncertainty', I8, 'm'),
  speed('D32.15', 'Radial velocity uncertainty', I16, 100),
  field('D32.16', 'Truth tag application', I8),
  field('D32.17', 'Truth tag entity', I32),
  field('D32.18', 'Radar cross section', fraction(S8, 2), 'dB'),
];

/** Table 3-12, in the order of the existence mask. */
export const HRR: Field[] = [
  field('H2', 'Revisit index', I16),
  field('H3', 'Dwell index', I16),
  choice('H4', 'Last dwell of revisit', labels.NO_YES),
  field('H5', 'Report index', I16),
  field('H6', 'Target scatterers', I16),
  field('H7', 'Range samples', I16),
  field('H8', 'Doppler samples', I16),
  field('H9', 'Mean clutter below peak', fraction(I8, 4), 'dB'),
  field('H10', 'Threshold below peak', fraction(I8, 4), 'dB'),
  field('H11', 'Range resolution', orNoStatement(B16, 0), 'cm'),
  field('H12', 'Range bin spacing', orNoStatement(B16, 0), 'cm'),
  field('H13', 'Doppler resolution', H32, 'Hz'),
  field('H14', 'Doppler bin spacing or PRF', H32, 'Hz'),
  field('H15', 'Centre frequency', B32, 'GHz'),
  choice('H16', 'Compression', labels.COMPRESSIONS),
  choice('H17', 'Range weighting', labels.WEIGHTINGS),
  choice('H18', 'Doppler weighting', labels.WEIGHTINGS),
  field('H19', 'Maximum pixel power', orNoStatement(B16, 0), 'dB'),
  field('H20', 'Maximum RCS', fraction(S8, 2), 'dB'),
  field('H21', 'Range of origin', S16, 'm'),
  field('H22', 'Doppler of origin', H32, 'Hz'),
  choice('H23', 'Type', labels.HRR_TYPES),
  flags('H24', 'Processing', I8, labels.HRR_PROCESSING),
  field('H25', 'Magnitude bytes', I8),
  field('H26', 'Phase bytes', I8),
  field('H27', 'Range extent', I8, 'pixels'),
  field('H28', 'Range to nearest edge', I32, 'cm'),
  field('H29', 'Zero-velocity bin', I8),
  field('H30', 'Electrical length', B32, 'm'),
  field('H31', 'Electrical length uncertainty', B32, 'm'),
];

/** Table 3-13, at its widest: H25 and H26 can narrow the first two. The table misprints the indexes as 1 byte. */
export const SCATTERER: Field[] = [
  field('H32.1', 'Magnitude below peak', fraction(I16, 4), 'dB'),
  field('H32.2', 'Phase', BA16, '°'),
  field('H32.3', 'Range index', I16),
  field('H32.4', 'Doppler index', I16),
];

/** Table 3-14. */
export const JOB_DEFINITION: Field[] = [
  field('J1', 'Job ID', I32),
  choice('J2', 'Sensor type', labels.sensorTypes),
  field('J3', 'Sensor model', text(6)),
  flags('J4', 'Target filtering', I8, labels.TARGET_FILTERS),
  field('J5', 'Priority', I8),
  ...boundingArea('J', 6),
  choice('J14', 'Radar mode', RADAR_MODES),
  field('J15', 'Revisit interval', I16, 'ds'),
  field('J16', 'Along-track uncertainty', orNoStatement(I16), 'dm'),
  field('J17', 'Cross-track uncertainty', orNoStatement(I16), 'dm'),
  field('J18', 'Altitude uncertainty', orNoStatement(I16), 'dm'),
  field('J19', 'Track uncertainty', orNoStatement(I8), '°'),
  field('J20', 'Speed uncertainty', orNoStatement(fraction(I16, 1000)), 'm/s'),
  field('J21', 'Slant range deviation', orNoStatement(I16), 'cm'),
  field('J22', 'Cross range deviation', orNoStatement(BA16, 0x8000), '°'),
  field('J23', 'Radial velocity deviation', orNoStatement(fraction(I16, 100)), 'm/s'),
  field('J24', 'Minimum detectable velocity', orNoStatement(fraction(I8, 10)), 'm/s'),
  field('J25', 'Detection probability', orNoStatement(I8), '%'),
  field('J26', 'False alarm density', orNoStatement(I8), '-dB'),
  choice('J27', 'Terrain model', labels.TERRAIN_MODELS),
  choice('J28', 'Geoid model', labels.GEOID_MODELS),
];

/** Table 3-19. F3 takes the rest of the segment. */
export const freeText = (length: number): Field[] => [
  field('F1', 'From', text(10)),
  field('F2', 'To', text(10)),
  field('F3', 'Text', text(length)),
];

/** Table 3-20. */
export const TEST_AND_STATUS: Field[] = [
  field('T1', 'Job ID', I32),
  field('T2', 'Revisit index', I16),
  field('T3', 'Dwell index', I16),
  field('T4', 'Dwell time', I32, 'ms'),
  flags('T5', 'Hardware status', I8, labels.HARDWARE_FAILURES),
  flags('T6', 'Mode status', I8, labels.EXCEEDED_LIMITS),
];

/** Table 3-21. */
export const PROCESSING_HISTORY: Field[] = [
  field('C1', 'Record count', I8),
  field('C2', 'Original nationality', text(2)),
  field('C3', 'Original platform ID', text(10)),
  field('C4', 'Original mission ID', I32),
  field('C5', 'Original job ID', I32),
];

/** Table 3-22. */
export const PROCESSING_RECORD: Field[] = [
  field('C6.1', 'Sequence number', I8),
  field('C6.2', 'Nationality', text(2)),
  field('C6.3', 'Platform ID', text(10)),
  field('C6.4', 'Mission ID', I32),
  field('C6.5', 'Job ID', I32),
  flags('C6.6', 'Processing performed', I16, labels.PROCESSING_STEPS),
];

/** Table 3-24. */
export const PLATFORM_LOCATION: Field[] = [
  field('L1', 'Location time', I32, 'ms'),
  ...position('L', 2, 'Platform'),
  field('L4', 'Platform altitude', S32, 'cm'),
  field('L5', 'Platform track', BA16, '°'),
  speed('L6', 'Platform speed', I32, 1000),
  speed('L7', 'Platform vertical velocity', S8, 10),
];

/** Table 4-1. */
export const JOB_REQUEST: Field[] = [
  field('R1', 'Requestor ID', text(10)),
  field('R2', 'Task ID', text(10)),
  field('R3', 'Priority', I8),
  ...boundingArea('R', 4),
  choice('R12', 'Radar mode', RADAR_MODES),
  field('R13', 'Range resolution', I16, 'cm'),
  field('R14', 'Cross range resolution', I16, 'dm'),
  ...startTime('R', 15),
  field('R21', 'Allowed delay', I16, 's'),
  field('R22', 'Duration', I16, 's'),
  field('R23', 'Revisit interval', I16, 'ds'),
  choice('R24', 'Sensor type', labels.sensorTypes),
  field('R25', 'Sensor model', text(6)),
  choice('R26', 'Request type', labels.REQUEST_TYPES),
];

/** Table 4-2. */
export const JOB_ACKNOWLEDGE: Field[] = [
  field('A1', 'Job ID', I32),
  field('A2', 'Requestor ID', text(10)),
  field('A3', 'Task ID', text(10)),
  choice('A4', 'Sensor type', labels.sensorTypes),
  field('A5', 'Sensor model', text(6)),
  field('A6', 'Priority', I8),
  ...boundingArea('A', 7),
  choice('A15', 'Radar mode', RADAR_MODES),
  field('A16', 'Duration', I16, 's'),
  field('A17', 'Revisit interval', I16, 'ds'),
  choice('A18', 'Request status', labels.REQUEST_STATUSES),
  ...startTime('A', 19),
  field('A25', 'Requestor nationality', text(2)),
];
