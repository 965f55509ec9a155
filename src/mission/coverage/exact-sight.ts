import { Camera, type Pose } from '../../geo/camera';
import { LocalPlane } from '../../geo/local-plane';
import type { LonLat } from '../../geo/position';
import { magnitude, subtract } from '../../geo/vector';
import { toEcef } from '../../geo/wgs84';
import { readCorners, readField, readPose } from '../geometry/block';
import { FIELD, FLAG, type GeometryBlock } from '../geometry/block-layout';
import { hasEveryCorner, type Corners } from '../geometry/geometry';
import { cutToPicture, visibleRange } from '../geometry/visible-cone';
import { overlaps } from './overlap';

/** Tests any row against a place or an area, horizon and poles included, at a few microseconds a row. */
export class ExactSight {
  private readonly plane: LocalPlane;
  private readonly polygon: Float64Array;

  /** `height` is the terrain's at the place, or NaN to take each packet's ground height. */
  constructor(
    private readonly points: readonly LonLat[],
    private readonly height: number,
  ) {
    this.plane = new LocalPlane(points[0]!);
    this.polygon = this.onPlane(points);
  }

  test(block: GeometryBlock, row: number): boolean {
    const corners = block.flags[row]! & FLAG.cornersReported ? readCorners(block, row) : null;
    const pose = corners && hasEveryCorner(corners) ? null : readPose(block, row);
    if (!pose) return corners !== null && this.isWithin(corners);
    return this.isInView(
      pose,
      Number.isNaN(this.height) ? readField(block, row, FIELD.groundHeight) : this.height,
    );
  }

  private onPlane(points: readonly LonLat[]): Float64Array {
    return Float64Array.from(points.flatMap((point) => this.plane.toPlane(point)));
  }

  private isWithin(corners: Corners): boolean {
    const known = corners.filter((corner) => corner !== null);
    return known.length >= 3 && overlaps(this.onPlane([...known, known[2]!].slice(0, 4)), this.polygon);
  }

  private isInView(pose: Pose, groundHeight: number): boolean {
    const camera = new Camera(pose);
    const reach = Math.hypot(visibleRange(pose, groundHeight), pose.position[2] - groundHeight);
    const sights = this.points.map((point) => ({
      direction: subtract(toEcef(point, groundHeight), camera.origin),
      side: 'range' as const,
    }));
    return cutToPicture(sights, camera).some(({ direction }) => magnitude(direction) <= reach);
  }
}
