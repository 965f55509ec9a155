import { DEGREE } from './angles';
import { Camera, PICTURE_CORNERS, type Pose } from './camera';
import type { LonLatHeight } from './position';
import { combine, cross, dot, normalize, subtract, type Vector } from './vector';
import { localAxes, toEcef } from './wgs84';

/** A camera that misses a corner by more than this share of the picture did not take it. */
const WORST_FIT = 0.05;

function poseAlong(
  position: LonLatHeight,
  sight: Vector,
  roll: number,
  fieldOfView: Pose['fieldOfView'],
): Pose {
  const [north, east, down] = localAxes(position);
  const [northward, eastward] = [dot(sight, north), dot(sight, east)];
  const yaw = Math.atan2(eastward, northward) / DEGREE;
  const pitch = -Math.atan2(dot(sight, down), Math.hypot(northward, eastward)) / DEGREE;
  return { position, platform: [0, 0, 0], gimbal: [yaw, pitch, roll], fieldOfView };
}

/** The same sensor turned to look at a point, and level but for its own roll. */
export function aimAt({ position, gimbal, fieldOfView }: Pose, target: LonLatHeight): Pose {
  return poseAlong(position, subtract(toEcef(target), toEcef(position)), gimbal[2], fieldOfView);
}

/** The pose that sees four points at its corners, from the upper left clockwise. Null if no camera would. */
export function poseFromCorners(position: LonLatHeight, corners: readonly LonLatHeight[]): Pose | null {
  const origin = toEcef(position);
  const rays = corners.map((corner) => normalize(subtract(toEcef(corner), origin)));
  const sum = (...weights: number[]) =>
    rays.reduce<Vector>((total, ray, i) => combine(total, 1, ray, weights[i]!), [0, 0, 0]);
  const [ahead, right, down] = [sum(1, 1, 1, 1), sum(-1, 1, 1, -1), sum(-1, -1, 1, 1)];
  const span = (axis: Vector) => (2 * Math.atan(Math.sqrt(dot(axis, axis) / dot(ahead, ahead)))) / DEGREE;

  const level = new Camera(poseAlong(position, ahead, 0, [90, 90]));
  const levelRight = subtract(level.ray(1, 0.5), level.ray(0.5, 0.5));
  const roll = Math.atan2(dot(right, cross(normalize(ahead), levelRight)), dot(right, levelRight)) / DEGREE;
  const pose = poseAlong(position, ahead, roll, [span(right), span(down)]);

  const camera = new Camera(pose);
  const fits = PICTURE_CORNERS.every(([u, v], i) => {
    const seen = camera.project(toEcef(corners[i]!));
    return seen !== null && Math.hypot(seen[0] - u, seen[1] - v) < WORST_FIT;
  });
  return fits ? pose : null;
}
