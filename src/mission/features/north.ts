import { itemsToJson, numberOf } from '../../formats/misb/values';
import { DEGREE, wrap360 } from '../../geo/angles';
import { projectionOf } from '../geometry/projection';
import { sarAt } from '../sar';
import type { MissionState } from '../state';

/** About a decimetre: short enough to stay inside the narrowest view. */
const STEP_DEGREES = 1e-6;
const TRUE_NORTH_TAG = 12;

function northFromGeometry({ geometry }: MissionState, aspectRatio: number): number | null {
  const projection = geometry && projectionOf(geometry);
  // Where the middle of the picture is sky, the bottom may still be ground.
  const ground = projection?.toGround(0.5, 0.5) ?? projection?.toGround(0.5, 0.95);
  if (!projection || !ground) return null;
  const [lon, lat] = ground.position;
  const from = projection.toPicture([lon, Math.max(-90, lat - STEP_DEGREES)]);
  const to = projection.toPicture([lon, Math.min(90, lat + STEP_DEGREES)]);
  return from && to && wrap360(Math.atan2((to[0] - from[0]) * aspectRatio, from[1] - to[1]) / DEGREE);
}

/** Which way north runs on the ground in the picture, in degrees clockwise from up. `aspectRatio` is as displayed. */
export function northInPicture(state: MissionState, aspectRatio: number): number | null {
  const north = northFromGeometry(state, aspectRatio);
  if (north !== null) return north;
  const counterClockwise = numberOf(itemsToJson(sarAt(state)?.items ?? [])[TRUE_NORTH_TAG]);
  return counterClockwise === null ? null : wrap360(-counterClockwise);
}
