/** The points of a row. Each is a longitude and then a latitude. */
export const POINT = { sensor: 0, center: 1, firstCorner: 2 } as const;
const POINTS_PER_ROW = 6;

/** The other numbers of a row, in degrees and metres; NaN where unknown. */
export const FIELD = {
  sensorHeight: 0,
  groundHeight: 1,
  heading: 2,
  pitch: 3,
  roll: 4,
  azimuth: 5,
  elevation: 6,
  sensorRoll: 7,
  horizontalFov: 8,
  verticalFov: 9,
} as const;
export const FIELDS_PER_ROW = 10;

export const FLAG = {
  /** Two bits: an index into `GROUND_BASES`. */
  groundBasis: 0b11,
  cornersReported: 1 << 2,
  centerReported: 1 << 3,
  offEarth: 1 << 4,
  sensorSwitched: 1 << 5,
  aimedAtCenter: 1 << 6,
} as const;

/** Points are kept as ST 0601 sends them, so nothing is lost: as 32-bit fractions of the full range. */
export const LON_STEP = 180 / 0x7fffffff;
export const LAT_STEP = 90 / 0x7fffffff;
export const NO_POINT = -0x80000000;

/** The geometry of many packets, at 89 bytes each. */
export interface GeometryBlock {
  points: Int32Array<ArrayBuffer>;
  fields: Float32Array<ArrayBuffer>;
  flags: Uint8Array<ArrayBuffer>;
}

/** Where a point's longitude is in `points`. */
export function pointIndex(row: number, point: number): number {
  return (row * POINTS_PER_ROW + point) * 2;
}
