import type { Position } from '../geo/position';

/** Each step along a line or ring goes the short way round the world. A ring may be open or closed. */
export type Shape =
  | { kind: 'point'; position: Position }
  | { kind: 'line'; positions: Position[] }
  | { kind: 'area'; positions: Position[] };

/** Something on a map, as GeoJSON and KML both write it. */
export interface Feature {
  shape: Shape;
  name?: string;
  /** UTC in microseconds: when it was so, and until when. */
  time?: number | null;
  until?: number | null;
  properties?: Record<string, string | number | boolean | null | undefined>;
}

export interface Layer {
  name: string;
  /** As `#rrggbb`. */
  color: string;
  features: Iterable<Feature>;
}

export interface Heading {
  name: string;
  /** The highest security marking of what follows, as a banner line. */
  marking: string;
}

/** About a centimetre. */
export const roundDegrees = (degrees: number) => Math.round(degrees * 1e7) / 1e7;
export const roundMetres = (metres: number) => Math.round(metres * 100) / 100;

export function roundPosition([lon, lat, height]: Position): Position {
  return height === undefined
    ? [roundDegrees(lon), roundDegrees(lat)]
    : [roundDegrees(lon), roundDegrees(lat), roundMetres(height)];
}
