import type { Pose } from '../../geo/camera';
import { groundDistance } from '../../geo/wgs84';
import type { Geometry } from './geometry';

const LEAST_RANGE_LIMIT = 50_000;
const RANGE_LIMIT_IN_HEIGHTS = 10;

/** Metres over the ground at which a computed footprint is cut: 50 km, or ten flying heights if more. */
export function rangeLimit(pose: Pose, groundHeight: number): number {
  return Math.max(LEAST_RANGE_LIMIT, RANGE_LIMIT_IN_HEIGHTS * (pose.position[2] - groundHeight));
}

export function isClipped({
  source,
  corners,
  camera,
  ground,
}: Pick<Geometry, 'source' | 'corners' | 'camera' | 'ground'>): boolean {
  if (source === 'reported') return corners.includes(null);
  if (!camera) return false;
  const limit = rangeLimit(camera, ground.height);
  return corners.some((corner) => !corner || groundDistance(camera.position, corner) > limit);
}
