import type { Pose } from '../../geo/camera';
import type { LonLat, Position } from '../../geo/position';
import type { Terrain } from '../../geo/terrain';

/** Where the ground height came from, in order of preference: tag 78 or 25, tag 21, or sea level. */
export const GROUND_BASES = ['ellipsoid-height', 'sea-level-height', 'slant-range', 'default'] as const;
export type GroundBasis = (typeof GROUND_BASES)[number];

/** Four, from the picture's upper left clockwise. Null where unknown or off the Earth. */
export type Corners = (LonLat | null)[];

/** Where a sensor was and what it saw. Heights are metres above the WGS 84 ellipsoid. */
export interface Geometry {
  /** `reported` if corners were sent. */
  source: 'reported' | 'computed';
  sensor: Position | null;
  /** The platform's, in degrees from true north. */
  heading: number | null;
  center: LonLat | null;
  centerSource: 'reported' | 'computed';
  corners: Corners;
  /** Null unless position, attitude, sensor angles and field of view are all known. */
  camera: Pose | null;
  /** The angles sent contradict the reported centre, so `camera` has been turned to look at that. */
  aimedAtCenter: boolean;
  /** The level surface that rays meet. The height is NaN only where no position is known. */
  ground: { height: number; basis: GroundBasis };
  /** Part of the view is above the horizon or past the range limit. */
  clipped: boolean;
  /** The sender says that the view is not on the Earth. */
  offEarth: boolean;
  /** The picture comes from another sensor than in the packet before. */
  sensorSwitched: boolean;
  /** Where there is no footprint for lack of them: the items needed, by name and tag. */
  missing: string[];
  /** Set by `onTerrain`: rays meet this where it has data, and `ground` elsewhere. */
  terrain?: Terrain;
}

export function hasEveryCorner(corners: Corners): corners is LonLat[] {
  return corners.every((corner) => corner !== null);
}
