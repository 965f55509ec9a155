import type { LonLat, Position } from '../../../geo/position';
import { type Chart, nearestCopy, type Point } from './chart';

const EQUATOR_METRES = 40_075_016.686;
/** MapLibre's world is this many pixels wide at zoom 0. */
export const WORLD_PIXELS = 512;

/** What the map shows at one moment. It is never tilted or turned. Pixels are CSS pixels from the top left. */
export class MapView {
  /** Pixels per unit of the chart's plane. */
  readonly scale: number;

  constructor(
    readonly chart: Chart,
    readonly center: Point,
    readonly zoom: number,
    readonly width: number,
    readonly height: number,
  ) {
    this.scale = WORLD_PIXELS * 2 ** zoom;
  }

  get metresPerPixel(): number {
    return EQUATOR_METRES / this.scale / this.chart.stretch(this.chart.toLonLat(this.center)[1]);
  }

  project(position: Position): Point {
    const [x, y] = this.chart.toPlane(position);
    return this.planeToScreen(nearestCopy(this.chart, x, this.center[0]), y);
  }

  /** Neighbours stay together, so that a path over 180° does not go round the world. */
  projectPath(path: readonly Position[]): Point[] {
    let near = this.center[0];
    return path.map((position) => {
      const [x, y] = this.chart.toPlane(position);
      near = nearestCopy(this.chart, x, near);
      return this.planeToScreen(near, y);
    });
  }

  unproject(point: Point): LonLat {
    return this.chart.toLonLat(this.screenToPlane(point));
  }

  planeToScreen(x: number, y: number): Point {
    const { center, scale } = this;
    return [(x - center[0]) * scale + this.width / 2, (y - center[1]) * scale + this.height / 2];
  }

  screenToPlane([x, y]: Point): Point {
    const { center, scale } = this;
    return [center[0] + (x - this.width / 2) / scale, center[1] + (y - this.height / 2) / scale];
  }

  /** A negative margin asks for a point well inside. */
  contains([x, y]: Point, margin = 0): boolean {
    return x >= -margin && x <= this.width + margin && y >= -margin && y <= this.height + margin;
  }

  equals(other: MapView): boolean {
    const sameCenter = this.center[0] === other.center[0] && this.center[1] === other.center[1];
    const sameSize = this.width === other.width && this.height === other.height;
    return sameCenter && sameSize && this.zoom === other.zoom && this.chart === other.chart;
  }
}
