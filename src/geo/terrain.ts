import type { LonLatHeight } from './position';
import { combine, normalize, subtract, magnitude, type Vector } from './vector';
import { fromEcef, rangeToHeight, toEcef } from './wgs84';

/** A model of the ground. Heights are metres above the WGS 84 ellipsoid. */
export interface Terrain {
  /** NaN outside the model and in its voids. */
  heightAt(lon: number, lat: number): number;
  /** No height is below the one or above the other. */
  lowest: number;
  highest: number;
  /** Metres between posts, in the finest part. */
  spacing: number;
}

const FARTHEST = 300_000;
/** A ray is cut into at most this many steps over the terrain, and this many where there is no data. */
const MOST_STEPS = 20_000;
const MOST_BLIND_STEPS = 150;
const TOLERANCE = 0.01;

/** Halves the stretch of a ray in which `isUnder` turns true. */
function bisect(above: number, under: number, isUnder: (range: number) => boolean): [number, number] {
  while (under - above > TOLERANCE) {
    const middle = (above + under) / 2;
    if (isUnder(middle)) under = middle;
    else above = middle;
  }
  return [above, under];
}

/** Where a ray first meets the terrain; null if it misses, or goes to ground where there is no data. */
export function rayToTerrain(origin: Vector, towards: Vector, terrain: Terrain): LonLatHeight | null {
  const direction = normalize(towards);
  const pointAt = (range: number) => fromEcef(combine(origin, 1, direction, range));
  const clearanceAt = (range: number) => {
    const [lon, lat, height] = pointAt(range);
    return height - terrain.heightAt(lon, lat);
  };

  const ceiling = terrain.highest + 1;
  const start = pointAt(0)[2] > ceiling ? rangeToHeight(origin, direction, ceiling) : 0;
  if (Number.isNaN(start) || clearanceAt(start) <= 0) return null;
  const end = rangeToHeight(origin, direction, terrain.lowest - 1) || FARTHEST;
  const shortestStep = Math.max(terrain.spacing / 4, (end - start) / MOST_STEPS);
  const blindStep = Math.max(shortestStep, (end - start) / MOST_BLIND_STEPS);

  for (let range = start, previous = start; previous < end;) {
    const clearance = clearanceAt(range);
    if (clearance <= 0) {
      const [above, under] = bisect(previous, range, (middle) => clearanceAt(middle) <= 0);
      // A ray that comes out of a void already underground met the ground inside the void.
      return Number.isNaN(clearanceAt(above)) ? null : pointAt(under);
    }
    previous = range;
    // Half the clearance cannot step through a slope of less than 60°.
    range += Number.isNaN(clearance) ? blindStep : Math.max(shortestStep, clearance / 2);
  }
  return null;
}

/** Whether higher ground stands between a viewpoint and a point on the terrain. */
export function isHiddenByTerrain(origin: Vector, point: LonLatHeight, terrain: Terrain): boolean {
  const sight = subtract(toEcef(point), origin);
  const met = rayToTerrain(origin, sight, terrain);
  return met !== null && magnitude(subtract(toEcef(met), origin)) < magnitude(sight) - terrain.spacing;
}
