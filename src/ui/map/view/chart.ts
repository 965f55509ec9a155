import { DEGREE } from '../../../geo/angles';
import type { LonLat, Position } from '../../../geo/position';

export type Point = [x: number, y: number];

/** Lays the earth out on a plane whose unit is the length of the equator, with y pointing down. */
export interface Chart {
  name: 'mercator' | 'north-polar' | 'south-polar';
  /** Whether x and x + 1 are the same place. */
  wraps: boolean;
  toPlane(position: Position): Point;
  toLonLat(point: Point): LonLat;
  /** How much larger than life the plane is at a latitude. */
  stretch(lat: number): number;
  /** Which way north is at a longitude, in degrees clockwise from straight up. */
  north(lon: number): number;
}

const TURN = 2 * Math.PI;
/** Keeps y finite at the poles. */
const MERCATOR_LIMIT = 89.9;
/** Web Mercator tiles end at 85.05°, and a view needs some room around its subject. */
const POLAR_FROM_LATITUDE = 84;

export const MERCATOR: Chart = {
  name: 'mercator',
  wraps: true,
  toPlane([lon, lat]) {
    const limited = Math.max(-MERCATOR_LIMIT, Math.min(MERCATOR_LIMIT, lat));
    return [lon / 360 + 0.5, 0.5 - Math.atanh(Math.sin(limited * DEGREE)) / TURN];
  },
  toLonLat: ([x, y]) => [(x - Math.floor(x)) * 360 - 180, Math.atan(Math.sinh((0.5 - y) * TURN)) / DEGREE],
  stretch: (lat) => 1 / Math.cos(lat * DEGREE),
  north: () => 0,
};

/** Stereographic, with the pole at the middle of the plane. */
function polarChart(name: Chart['name'], pole: 1 | -1): Chart {
  return {
    name,
    wraps: false,
    toPlane([lon, lat]) {
      const radius = Math.tan((Math.min(179, 90 - pole * lat) * DEGREE) / 2) / Math.PI;
      return [0.5 + radius * Math.sin(lon * DEGREE), 0.5 + pole * radius * Math.cos(lon * DEGREE)];
    },
    toLonLat([x, y]) {
      const fromPole = (2 * Math.atan(Math.PI * Math.hypot(x - 0.5, y - 0.5))) / DEGREE;
      return [Math.atan2(x - 0.5, pole * (y - 0.5)) / DEGREE, pole * (90 - fromPole)];
    },
    stretch: (lat) => 2 / (1 + Math.sin(pole * lat * DEGREE)),
    north: (lon) => -pole * lon,
  };
}

const NORTH_POLAR = polarChart('north-polar', 1);
const SOUTH_POLAR = polarChart('south-polar', -1);

/** The chart for a subject at `lat`. A polar one is kept a little longer, so that an orbit does not flip it. */
export function chartFor(lat: number, current: Chart = MERCATOR): Chart {
  const threshold = current === MERCATOR ? POLAR_FROM_LATITUDE : POLAR_FROM_LATITUDE - 2;
  if (Math.abs(lat) < threshold) return MERCATOR;
  return lat > 0 ? NORTH_POLAR : SOUTH_POLAR;
}

/** Of the copies of `x` on a chart that wraps, the one closest to `near`. */
export function nearestCopy(chart: Chart, x: number, near: number): number {
  return chart.wraps ? x - Math.round(x - near) : x;
}
