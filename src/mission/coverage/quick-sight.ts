import { DEGREE, unwrapNear, wrap180 } from '../../geo/angles';
import type { LonLat } from '../../geo/position';
import { readField } from '../geometry/block';
import {
  FIELD,
  FLAG,
  LAT_STEP,
  LON_STEP,
  NO_POINT,
  POINT,
  pointIndex,
  type GeometryBlock,
} from '../geometry/block-layout';
import { contains, holds, overlaps } from './overlap';

export const UNSEEN = 0;
export const SEEN = 1;
/** The stored corners cannot settle it: some are missing or far off, or the place is near a pole. */
export const UNSETTLED = 2;

/** Nearer the poles, a footprint's edges are far from straight in latitude and longitude. */
const POLAR_LATITUDE = 80;
/** About 33 km. A computed corner this far from the sensor may be past the range limit. */
const FAR_DEGREES = 0.3;
const FAR_Y = FAR_DEGREES / LAT_STEP;
/** A footprint this wide lies on the far side of the Earth, where the difference in longitude wraps. */
const WRAPPED_WIDTH = 90 / LON_STEP;

/**
 * Tests stored footprints against a place or an area in the block's own integers, at some 20 ns a row.
 * Longitudes are taken relative to the place in 32 bits, which wrap at 180° just as longitudes do.
 */
export class QuickSight {
  private readonly originX: number;
  private readonly originY: number;
  private readonly polygon: Float64Array;
  private readonly west: number;
  private readonly east: number;
  private readonly south: number;
  private readonly north: number;
  private readonly isPolar: boolean;
  private readonly farX: number;
  private readonly quad = new Float64Array(8);
  /** A point of the target that a recent footprint held. The next one mostly does too, which settles it. */
  private readonly witness = new Float64Array(2);

  /** `height` is the terrain's at the place, or NaN to take each packet's ground height. */
  constructor(
    points: readonly LonLat[],
    private readonly height: number,
  ) {
    const [lon, lat] = points[0]!;
    this.originX = Math.round(wrap180(lon) / LON_STEP) | 0;
    this.originY = Math.round(lat / LAT_STEP) | 0;
    const xs = points.map((point) => (unwrapNear(point[0], lon) - lon) / LON_STEP);
    const ys = points.map((point) => (point[1] - lat) / LAT_STEP);
    this.polygon = Float64Array.from(xs.flatMap((x, i) => [x, ys[i]!]));
    [this.west, this.east] = [Math.min(...xs), Math.max(...xs)];
    [this.south, this.north] = [Math.min(...ys), Math.max(...ys)];
    this.isPolar = Math.abs(lat) > POLAR_LATITUDE;
    this.farX = FAR_DEGREES / LON_STEP / Math.cos(lat * DEGREE);
  }

  test(block: GeometryBlock, row: number): number {
    if (!this.loadQuad(block, row)) return this.hasSomeView(block, row) ? UNSETTLED : UNSEEN;
    if (this.isPolar) return UNSETTLED;
    if (!Number.isNaN(this.height)) this.raiseQuad(block, row);
    if (!this.doBoundsMeet()) return UNSEEN;
    if (!holds(this.quad, this.witness[0]!, this.witness[1]!)) {
      if (!overlaps(this.quad, this.polygon)) return UNSEEN;
      this.chooseWitness();
    }
    return block.flags[row]! & FLAG.cornersReported || !this.reachesFar(block, row) ? SEEN : UNSETTLED;
  }

  private loadQuad({ points }: GeometryBlock, row: number): boolean {
    const { quad, originX, originY } = this;
    const first = pointIndex(row, POINT.firstCorner);
    for (let i = 0; i < 8; i += 2) {
      const x = points[first + i]!;
      if (x === NO_POINT) return false;
      quad[i] = (x - originX) | 0;
      quad[i + 1] = points[first + i + 1]! - originY;
    }
    return true;
  }

  private hasSomeView(block: GeometryBlock, row: number): boolean {
    const flags = block.flags[row]!;
    if (flags & (FLAG.offEarth | FLAG.cornersReported)) return (flags & FLAG.offEarth) === 0;
    return !Number.isNaN(readField(block, row, FIELD.elevation) + readField(block, row, FIELD.verticalFov));
  }

  /** Slides the corners along their rays, from the packet's ground height to the terrain's. */
  private raiseQuad(block: GeometryBlock, row: number): void {
    const { quad } = this;
    const at = pointIndex(row, POINT.sensor);
    const sensorHeight = readField(block, row, FIELD.sensorHeight);
    const scale = (sensorHeight - this.height) / (sensorHeight - readField(block, row, FIELD.groundHeight));
    if (block.points[at] === NO_POINT || !(scale > 0)) return;
    const x = (block.points[at]! - this.originX) | 0;
    const y = block.points[at + 1]! - this.originY;
    for (let i = 0; i < 8; i += 2) {
      quad[i] = x + (quad[i]! - x) * scale;
      quad[i + 1] = y + (quad[i + 1]! - y) * scale;
    }
  }

  private doBoundsMeet(): boolean {
    const { quad, west, east, south, north } = this;
    if (quad[1]! < south && quad[3]! < south && quad[5]! < south && quad[7]! < south) return false;
    if (quad[1]! > north && quad[3]! > north && quad[5]! > north && quad[7]! > north) return false;
    if (quad[0]! < west && quad[2]! < west && quad[4]! < west && quad[6]! < west) return false;
    if (quad[0]! > east && quad[2]! > east && quad[4]! > east && quad[6]! > east) return false;
    return Math.abs(quad[0]! - quad[4]!) < WRAPPED_WIDTH && Math.abs(quad[2]! - quad[6]!) < WRAPPED_WIDTH;
  }

  private chooseWitness(): void {
    const { quad, polygon, witness } = this;
    witness[0] = (quad[0]! + quad[4]!) / 2;
    witness[1] = (quad[1]! + quad[5]!) / 2;
    if (!contains(polygon, witness[0], witness[1])) witness.fill(0);
  }

  /** Whether both the target and the footprint stretch far from the sensor. */
  private reachesFar({ points }: GeometryBlock, row: number): boolean {
    const { quad } = this;
    const at = pointIndex(row, POINT.sensor);
    const x = (points[at]! - this.originX) | 0;
    const y = points[at + 1]! - this.originY;
    if (
      Math.max(x - this.west, this.east - x) < this.farX &&
      Math.max(y - this.south, this.north - y) < FAR_Y
    )
      return false;
    for (let i = 0; i < 8; i += 2) {
      if (Math.abs(quad[i]! - x) > this.farX || Math.abs(quad[i + 1]! - y) > FAR_Y) return true;
    }
    return false;
  }
}
