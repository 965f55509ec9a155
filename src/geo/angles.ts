/** Radians in a degree. */
export const DEGREE = Math.PI / 180;

/** The same angle from -180 to 180. */
export function wrap180(degrees: number): number {
  return Math.abs(degrees) <= 180 ? degrees : degrees - 360 * Math.round(degrees / 360);
}

/** The same angle from 0 up to 360. */
export function wrap360(degrees: number): number {
  return degrees - 360 * Math.floor(degrees / 360);
}

/** The same angle within 180° of `reference`, which keeps a line continuous across the antimeridian. */
export function unwrapNear(degrees: number, reference: number): number {
  return degrees - 360 * Math.round((degrees - reference) / 360);
}
