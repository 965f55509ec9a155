import { Camera, PICTURE_CORNERS, type Pose } from '../../geo/camera';
import { combine, cross, dot, type Vector } from '../../geo/vector';
import { localAxes, MEAN_RADIUS } from '../../geo/wgs84';
import { rangeLimit } from './range-limit';

const CIRCLE_SIDES = 360;
/** Short of the true horizon, where rays would only graze the ground. */
const SHARE_OF_HORIZON = 0.8;

/** A corner of the cone of rays that reach the ground. */
export interface ConeRay {
  direction: Vector;
  /** What bounds the cone from this ray to the next: the picture's edge 0 (top) to 3 (left), or the range. */
  side: number | 'range';
}

/** Metres over the ground to the edge of a clipped footprint: the range limit, or nearer when flying low. */
export function visibleRange(pose: Pose, groundHeight: number): number {
  const horizon = Math.sqrt(2 * MEAN_RADIUS * (pose.position[2] - groundHeight));
  return Math.min(rangeLimit(pose, groundHeight), SHARE_OF_HORIZON * horizon);
}

/** Every direction that meets the ground within the range limit. */
function rangeCone(pose: Pose, groundHeight: number): ConeRay[] {
  const above = pose.position[2] - groundHeight;
  if (!(above > 0)) return [];
  const range = visibleRange(pose, groundHeight);
  const drop = above + (range * range) / (2 * MEAN_RADIUS);
  const [north, east, down] = localAxes(pose.position);
  return Array.from({ length: CIRCLE_SIDES }, (_, i) => {
    const bearing = (2 * Math.PI * i) / CIRCLE_SIDES;
    const level = combine(north, Math.cos(bearing), east, Math.sin(bearing));
    return { direction: combine(level, range / drop, down, 1), side: 'range' };
  });
}

/** Keeps the part of a cone on the side of a plane that `inward` points to. */
function cut(cone: ConeRay[], inward: Vector, side: number): ConeRay[] {
  const kept: ConeRay[] = [];
  cone.forEach((ray, i) => {
    const next = cone[(i + 1) % cone.length]!;
    const here = dot(ray.direction, inward);
    const there = dot(next.direction, inward);
    if (here >= 0) kept.push(ray);
    if (here * there >= 0) return;
    const fraction = here / (here - there);
    const direction = combine(ray.direction, 1 - fraction, next.direction, fraction);
    kept.push({ direction, side: here > 0 ? side : ray.side });
  });
  return kept;
}

/** The part of a cone that is in the picture. */
export function cutToPicture(cone: ConeRay[], camera: Camera): ConeRay[] {
  const corners = PICTURE_CORNERS.map(([u, v]) => camera.ray(u, v));
  return corners.reduce(
    (kept, corner, side) => cut(kept, cross(corner, corners[(side + 1) % 4]!), side),
    cone,
  );
}

/** The rays around the part of the picture that shows ground within the range limit, clockwise. */
export function visibleCone(pose: Pose, groundHeight: number): ConeRay[] {
  return cutToPicture(rangeCone(pose, groundHeight), new Camera(pose));
}
