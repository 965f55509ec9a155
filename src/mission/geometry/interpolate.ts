import { unwrapNear, wrap180, wrap360 } from '../../geo/angles';
import type { Pose, Rotation } from '../../geo/camera';
import type { LonLat, Position } from '../../geo/position';
import { groundDistance, pointBetween } from '../../geo/wgs84';
import { hasEveryCorner, type Geometry } from './geometry';

/** Between two close packets, a change past any of these is a cut rather than a movement. */
const JUMP = { sensorMetres: 2000, degrees: 45, zoomRatio: 1.8, footprints: 4 };

const mix = (a: number, b: number, fraction: number) => a + (b - a) * fraction;
const mixAngle = (a: number, b: number, fraction: number) => mix(a, unwrapNear(b, a), fraction);

function hasPoseJumped(before: Pose, after: Pose): boolean {
  const turned = (a: Rotation, b: Rotation) =>
    a.some((angle, axis) => Math.abs(wrap180(b[axis]! - angle)) > JUMP.degrees);
  const zoom = after.fieldOfView[0] / before.fieldOfView[0];
  return (
    turned(before.platform, after.platform) ||
    turned(before.gimbal, after.gimbal) ||
    Math.max(zoom, 1 / zoom) > JUMP.zoomRatio
  );
}

function hasFootprintJumped(before: LonLat[], after: LonLat[]): boolean {
  const size = groundDistance(before[0]!, before[2]!);
  const growth = groundDistance(after[0]!, after[2]!) / size;
  const shift = groundDistance(before[2]!, after[2]!);
  return shift > JUMP.footprints * size || Math.max(growth, 1 / growth) > JUMP.zoomRatio;
}

function isJump(before: Geometry, after: Geometry): boolean {
  if (after.sensorSwitched || before.source !== after.source) return true;
  if (before.aimedAtCenter !== after.aimedAtCenter) return true;
  if (before.sensor && after.sensor && groundDistance(before.sensor, after.sensor) > JUMP.sensorMetres) {
    return true;
  }
  if (before.camera && after.camera) return hasPoseJumped(before.camera, after.camera);
  return (
    hasEveryCorner(before.corners) &&
    hasEveryCorner(after.corners) &&
    hasFootprintJumped(before.corners, after.corners)
  );
}

function mixPoint(before: LonLat | null, after: LonLat | null, fraction: number): LonLat | null {
  return before && after ? pointBetween(before, after, fraction) : before;
}

function mixSensor(before: Position | null, after: Position | null, fraction: number): Position | null {
  if (!before || !after) return before;
  const point = pointBetween(before, after, fraction);
  return before[2] === undefined ? point : [...point, mix(before[2], after[2] ?? before[2], fraction)];
}

function mixPose(before: Pose, after: Pose, fraction: number): Pose {
  const mixRotation = (a: Rotation, b: Rotation): Rotation => [
    mixAngle(a[0], b[0], fraction),
    mixAngle(a[1], b[1], fraction),
    mixAngle(a[2], b[2], fraction),
  ];
  return {
    position: [
      ...pointBetween(before.position, after.position, fraction),
      mix(before.position[2], after.position[2], fraction),
    ],
    platform: mixRotation(before.platform, after.platform),
    gimbal: mixRotation(before.gimbal, after.gimbal),
    fieldOfView: [
      mix(before.fieldOfView[0], after.fieldOfView[0], fraction),
      mix(before.fieldOfView[1], after.fieldOfView[1], fraction),
    ],
  };
}

/** The geometry between two close packets. It is `before` across a sensor switch or a jump. */
export function interpolateGeometry(before: Geometry, after: Geometry, fraction: number): Geometry {
  if (!(fraction > 0) || isJump(before, after)) return before;
  const { heading, camera, ground } = before;
  const laterGround = after.ground.basis === ground.basis ? after.ground.height : ground.height;
  return {
    ...before,
    sensor: mixSensor(before.sensor, after.sensor, fraction),
    heading: heading === null ? null : wrap360(mixAngle(heading, after.heading ?? heading, fraction)),
    center: mixPoint(before.center, after.center, fraction),
    corners: before.corners.map((corner, i) => mixPoint(corner, after.corners[i] ?? null, fraction)),
    camera: camera && after.camera ? mixPose(camera, after.camera, fraction) : camera,
    ground: { basis: ground.basis, height: mix(ground.height, laterGround, fraction) },
  };
}
