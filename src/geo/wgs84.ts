import { DEGREE } from './angles';
import type { LonLat, LonLatHeight, Position } from './position';
import { combine, dot, magnitude, subtract, type Vector } from './vector';

export const EQUATORIAL_RADIUS = 6378137;
export const FLATTENING = 1 / 298.257223563;
export const MEAN_RADIUS = 6371008.8;
const POLAR_RADIUS = EQUATORIAL_RADIUS * (1 - FLATTENING);
const ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);

/** Three perpendicular unit vectors, right-handed, in Earth-centred coordinates. */
export type Axes = [Vector, Vector, Vector];

/** Earth-centred, Earth-fixed metres. */
export function toEcef([lon, lat, ownHeight]: Position, height = ownHeight ?? 0): Vector {
  const sinLat = Math.sin(lat * DEGREE);
  const normalRadius = EQUATORIAL_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sinLat * sinLat);
  const fromAxis = (normalRadius + height) * Math.cos(lat * DEGREE);
  return [
    fromAxis * Math.cos(lon * DEGREE),
    fromAxis * Math.sin(lon * DEGREE),
    (normalRadius * (1 - ECCENTRICITY_SQUARED) + height) * sinLat,
  ];
}

/** Bowring's formula, which is good to a millimetre at the heights that aircraft reach. */
export function fromEcef([x, y, z]: Vector): LonLatHeight {
  const fromAxis = Math.sqrt(x * x + y * y);
  const squashed = fromAxis * (1 - FLATTENING);
  const reduced = Math.sqrt(z * z + squashed * squashed);
  const sinReduced = z / reduced;
  const cosReduced = squashed / reduced;
  const bulge = ECCENTRICITY_SQUARED * EQUATORIAL_RADIUS;
  const rise = z + (bulge / (1 - FLATTENING)) * sinReduced * sinReduced * sinReduced;
  const run = fromAxis - bulge * cosReduced * cosReduced * cosReduced;
  const slope = Math.sqrt(rise * rise + run * run);
  const sinLat = rise / slope;
  const surface = EQUATORIAL_RADIUS * Math.sqrt(1 - ECCENTRICITY_SQUARED * sinLat * sinLat);
  const height = (fromAxis * run) / slope + z * sinLat - surface;
  return [Math.atan2(y, x) / DEGREE, Math.atan2(rise, run) / DEGREE, height];
}

/** North, east and down. At a pole, north continues the position's own meridian. */
export function localAxes([lon, lat]: Position): Axes {
  const sinLon = Math.sin(lon * DEGREE);
  const cosLon = Math.cos(lon * DEGREE);
  const sinLat = Math.sin(lat * DEGREE);
  const cosLat = Math.cos(lat * DEGREE);
  return [
    [-sinLat * cosLon, -sinLat * sinLon, cosLat],
    [-sinLon, cosLon, 0],
    [-cosLat * cosLon, -cosLat * sinLon, -sinLat],
  ];
}

/**
 * How many lengths of `direction` a ray runs before it descends to `height` above the ellipsoid; NaN if it
 * never does. That surface is taken as an ellipsoid with longer axes, which is off by 1.4 mm a kilometre.
 */
export function rangeToHeight(origin: Vector, direction: Vector, height: number): number {
  const across = 1 / (EQUATORIAL_RADIUS + height);
  const along = 1 / (POLAR_RADIUS + height);
  const start: Vector = [origin[0] * across, origin[1] * across, origin[2] * along];
  const step: Vector = [direction[0] * across, direction[1] * across, direction[2] * along];
  const approach = -dot(start, step);
  const clearance = dot(start, start) - 1;
  if (approach <= 0 || clearance < 0) return NaN;
  return clearance / (approach + Math.sqrt(approach * approach - dot(step, step) * clearance));
}

/** Where a ray descends to `height` above the ellipsoid, or null if it passes over the horizon. */
export function rayToHeight(origin: Vector, direction: Vector, height: number): LonLatHeight | null {
  const range = rangeToHeight(origin, direction, height);
  if (Number.isNaN(range)) return null;
  const point = fromEcef(combine(origin, 1, direction, range));
  point[2] = height;
  return point;
}

/** Metres over the ellipsoid, whatever the heights. Within a few centimetres up to 200 km. */
export function groundDistance(a: Position, b: Position): number {
  const chord = magnitude(subtract(toEcef(a, 0), toEcef(b, 0)));
  return 2 * MEAN_RADIUS * Math.asin(Math.min(1, chord / (2 * MEAN_RADIUS)));
}

/** The point a `fraction` of the short way from `a` to `b`, also across 180° or a pole. */
export function pointBetween(a: Position, b: Position, fraction: number): LonLat {
  return withoutHeight(fromEcef(combine(toEcef(a, 0), 1 - fraction, toEcef(b, 0), fraction)));
}

export function withoutHeight([lon, lat]: Position): LonLat {
  return [lon, lat];
}
