import type { Geometry } from '../../mission/geometry/geometry';
import type { MissionState } from '../../mission/state';

const STALE_SECONDS = 2.5;

/** Whether the metadata is too old to describe the picture. */
export function isStale({ age }: MissionState): boolean {
  return age !== null && age > STALE_SECONDS;
}

/** What ties the picture to the ground. Stale metadata would put things in the wrong place, so it counts as none. */
export function currentGeometry(state: MissionState | null): Geometry | null {
  return state && !isStale(state) ? state.geometry : null;
}
