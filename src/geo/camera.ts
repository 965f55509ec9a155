import { DEGREE } from './angles';
import type { LonLatHeight } from './position';
import { combine, dot, subtract, type Vector } from './vector';
import { localAxes, toEcef, type Axes } from './wgs84';

/** A place in the picture: 0 to 1 from the left edge, and 0 to 1 from the top edge. */
export type PicturePoint = [u: number, v: number];

/** From the upper left, clockwise. */
export const PICTURE_CORNERS: readonly PicturePoint[] = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];

/** Degrees, applied in this order. Positive is to the right, up, and clockwise as seen from behind. */
export type Rotation = [yaw: number, pitch: number, roll: number];

/** Where a sensor is and how it points, as ST 0601 section 7.2 gives it. */
export interface Pose {
  position: LonLatHeight;
  /** From north, east and down to the airframe. */
  platform: Rotation;
  /** From the airframe to the sensor. */
  gimbal: Rotation;
  /** Degrees. */
  fieldOfView: [horizontal: number, vertical: number];
}

/** Turns `a` towards `b`, in their plane. */
function turn(a: Vector, b: Vector, degrees: number): [Vector, Vector] {
  const sin = Math.sin(degrees * DEGREE);
  const cos = Math.cos(degrees * DEGREE);
  return [combine(a, cos, b, sin), combine(b, cos, a, -sin)];
}

function rotate([ahead, right, down]: Axes, [yaw, pitch, roll]: Rotation): Axes {
  const [yawedAhead, yawedRight] = turn(ahead, right, yaw);
  const [pitchedDown, pitchedAhead] = turn(down, yawedAhead, pitch);
  const [rolledRight, rolledDown] = turn(yawedRight, pitchedDown, roll);
  return [pitchedAhead, rolledRight, rolledDown];
}

/** A pinhole camera in Earth-centred coordinates. */
export class Camera {
  readonly origin: Vector;
  private readonly ahead: Vector;
  private readonly right: Vector;
  private readonly down: Vector;
  /** The picture's size at unit distance. */
  private readonly width: number;
  private readonly height: number;

  constructor(readonly pose: Pose) {
    const { position, platform, gimbal, fieldOfView } = pose;
    this.origin = toEcef(position);
    [this.ahead, this.right, this.down] = rotate(rotate(localAxes(position), platform), gimbal);
    this.width = 2 * Math.tan((fieldOfView[0] / 2) * DEGREE);
    this.height = 2 * Math.tan((fieldOfView[1] / 2) * DEGREE);
  }

  /** The direction seen at a place in the picture. It has unit length only at the centre. */
  ray(u: number, v: number): Vector {
    const offset = combine(this.right, (u - 0.5) * this.width, this.down, (v - 0.5) * this.height);
    return combine(this.ahead, 1, offset, 1);
  }

  /** Where a point appears, which may be outside the picture; null if it is behind the camera. */
  project(point: Vector): PicturePoint | null {
    const sight = subtract(point, this.origin);
    const depth = dot(sight, this.ahead);
    if (!(depth > 0)) return null;
    return [
      0.5 + dot(sight, this.right) / (depth * this.width),
      0.5 + dot(sight, this.down) / (depth * this.height),
    ];
  }
}
