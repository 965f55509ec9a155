import {
  advance,
  cameraAxes,
  dot,
  levelAxes,
  RADIANS,
  toEarthCentred,
  type Axes,
  type Pose,
  type Vector,
} from '../camera';
import { CROSSROADS } from './layout';

const LEVEL = levelAxes(CROSSROADS);

const toLocal = (vector: Vector): Vector => [
  dot(vector, LEVEL.right),
  dot(vector, LEVEL.forward),
  -dot(vector, LEVEL.down),
];

/** A camera in the landscape's own metres: east, north and up from the crossroads. */
export class View {
  readonly eye: Vector;
  readonly axes: Axes;
  /** In pixels. */
  readonly focalLength: number;

  constructor(
    pose: Pose,
    readonly width: number,
    readonly height: number,
  ) {
    const { forward, right, down } = cameraAxes(pose);
    this.eye = toLocal(advance(toEarthCentred(pose.position), toEarthCentred(CROSSROADS), -1));
    this.axes = { forward: toLocal(forward), right: toLocal(right), down: toLocal(down) };
    this.focalLength = width / 2 / Math.tan((pose.horizontalFov / 2) * RADIANS);
  }

  /** Pixels from the top left, and the pixels that a metre takes up there. */
  project(point: Vector): [x: number, y: number, scale: number] {
    const { forward, right, down } = this.axes;
    const offset = advance(point, this.eye, -1);
    const scale = this.focalLength / dot(offset, forward);
    return [this.width / 2 + dot(offset, right) * scale, this.height / 2 + dot(offset, down) * scale, scale];
  }

  /** The direction in which a point of the picture looks. One pixel to the right adds `axes.right`. */
  ray(x: number, y: number): Vector {
    const { forward, right, down } = this.axes;
    const ahead = advance([0, 0, 0], forward, this.focalLength);
    return advance(advance(ahead, right, x - this.width / 2), down, y - this.height / 2);
  }
}
