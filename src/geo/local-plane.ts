import type { PlanePoint } from './homography';
import type { LonLat, Position } from './position';
import { combine, dot, subtract, type Vector } from './vector';
import { fromEcef, localAxes, MEAN_RADIUS, toEcef, withoutHeight } from './wgs84';

/**
 * Metres east and north of a point, by projection from the Earth's centre of curvature there. Shortest
 * paths stay straight, and 180° and the poles are places like any other.
 */
export class LocalPlane {
  private readonly eye: Vector;
  private readonly north: Vector;
  private readonly east: Vector;
  private readonly down: Vector;

  constructor(origin: Position) {
    [this.north, this.east, this.down] = localAxes(origin);
    this.eye = combine(toEcef(origin, 0), 1, this.down, MEAN_RADIUS);
  }

  /** NaN for the far half of the Earth. */
  toPlane(position: Position): PlanePoint {
    const sight = subtract(toEcef(position, 0), this.eye);
    const depth = -dot(sight, this.down);
    const scale = depth > 0 ? MEAN_RADIUS / depth : NaN;
    return [dot(sight, this.east) * scale, dot(sight, this.north) * scale];
  }

  fromPlane([east, north]: PlanePoint): LonLat {
    const sight = combine(combine(this.east, east, this.north, north), 1, this.down, -MEAN_RADIUS);
    const scale = MEAN_RADIUS / Math.sqrt(dot(sight, sight));
    return withoutHeight(fromEcef(combine(this.eye, 1, sight, scale)));
  }
}
