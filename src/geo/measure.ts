import { area, bearing, destination, distance, kinks, midpoint, polygon } from '@turf/turf';
import { DEGREE, wrap360 } from './angles';
import { toIsometric } from './map-projections';
import type { LonLat } from './position';
import { EQUATORIAL_RADIUS, FLATTENING, groundDistance, pointBetween } from './wgs84';

/** A piece this long is straight enough on any map. */
const STRAIGHT_METRES = 20_000;
const MOST_PIECES = 128;

/**
 * Turf measures on a sphere, which is up to 0.5% out. Given conformal latitudes, its angles are those of
 * WGS 84, and its lengths need only the local scale.
 */
function onConformalSphere([lon, lat]: LonLat): LonLat {
  return [lon, Math.atan(Math.sinh(toIsometric(lat))) / DEGREE];
}

const metresPerRadian = (lat: number) => EQUATORIAL_RADIUS * (1 - FLATTENING * Math.sin(lat * DEGREE) ** 2);

export interface Leg {
  metres: number;
  /** At the start, in degrees from true north. */
  bearing: number;
}

export function measureLeg(from: LonLat, to: LonLat): Leg {
  const [a, b] = [onConformalSphere(from), onConformalSphere(to)];
  const middle = midpoint(a, b).geometry.coordinates[1]!;
  const scale = (metresPerRadian(a[1]) + 4 * metresPerRadian(middle) + metresPerRadian(b[1])) / 6;
  return { metres: distance(a, b, { units: 'radians' }) * scale, bearing: wrap360(bearing(a, b)) };
}

export function measureLength(points: readonly LonLat[]): number {
  return points.slice(1).reduce((sum, point, i) => sum + measureLeg(points[i]!, point).metres, 0);
}

export function closeRing(points: readonly LonLat[]): LonLat[] {
  return [...points, ...points.slice(0, 1)];
}

/** Adds points along the shortest way between neighbours, at least `leastPieces` to a leg. */
export function followGround(points: readonly LonLat[], leastPieces = 1): LonLat[] {
  return points.flatMap((from, i) => {
    const to = points[i + 1];
    if (!to) return [from];
    const pieces = Math.min(
      MOST_PIECES,
      Math.max(leastPieces, Math.ceil(groundDistance(from, to) / STRAIGHT_METRES)),
    );
    return Array.from({ length: pieces }, (_, piece) =>
      piece === 0 ? from : pointBetween(from, to, piece / pieces),
    );
  });
}

/** The ring as if it began at 0° 0°, where neither a pole nor 180° is in Turf's way. */
function atOrigin(ring: LonLat[]) {
  const moved = ring.map((point) => {
    const leg = measureLeg(ring[0]!, point);
    return destination([0, 0], leg.metres, leg.bearing, { units: 'meters' }).geometry.coordinates;
  });
  return polygon([moved]);
}

/** Square metres inside three or more corners; null if the edges cross, which leaves no one inside. */
export function measureArea(corners: readonly LonLat[]): number | null {
  const distinct = corners.filter((corner, i) => String(corner) !== String(corners.at(i - 1)));
  if (distinct.length < 3) return 0;
  const ring = closeRing(distinct);
  return kinks(atOrigin(ring)).features.length > 0 ? null : area(atOrigin(followGround(ring)));
}
