import type { LonLat } from '../../../geo/position';
import { groundDistance } from '../../../geo/wgs84';
import type { Channel } from '../../../mission/channel';
import { type GeometryBlock, readCenter, readSensor } from '../../../mission/geometry/block';
import { lastAtOrBefore } from '../../../mission/time-rows';
import type { Chart, Point } from '../view/chart';
import { type Extent, middleOf } from '../view/extent';
import type { MapView } from '../view/map-view';
import { TrackIndex, type TrackRows, type Vertex } from './track-index';

/** A step is a jump, as where recordings are joined, if even a slow position source in orbit could not make it. */
const LONGEST_STEP_METRES = 500;
const FASTEST_METRES_PER_SECOND = 8000;
/** Steps of fewer degrees than this are well under LONGEST_STEP_METRES, and need no closer look. */
const SMALL_STEP_DEGREES = 0.003;
const SHORTEST_GAP_SECONDS = 1;

const FINEST_PIXELS = 0.3;
const COARSEST_PIXELS = 5;
/** Hours of orbits lie on top of each other. Past this many vertices they are drawn more coarsely. */
const MOST_VERTICES = 6000;

function placeAt(channel: Channel, row: number, read: (block: GeometryBlock, row: number) => LonLat | null) {
  const { block, firstRow } = channel.blockOf(row);
  return block.geometry && read(block.geometry, row - firstRow);
}

export const centerAt = (channel: Channel, row: number) => placeAt(channel, row, readCenter);

/** Whether the packets stopped for a while between two rows. */
export function hasGapBetween(channel: Channel, earlier: number, later: number): boolean {
  const { spans } = channel;
  const [from, to] = [channel.time(earlier), channel.time(later)];
  if (to - from < SHORTEST_GAP_SECONDS) return false;
  const span = spans[lastAtOrBefore(spans.length, (i) => spans[i]![0], to)];
  return span !== undefined && span[0] > from;
}

function sensorRows(channel: Channel): TrackRows {
  const place = (row: number) => placeAt(channel, row, readSensor);
  return {
    get firstRow() {
      return channel.firstRow;
    },
    get endRow() {
      return channel.endRow;
    },
    place,
    breaksBefore(row) {
      if (hasGapBetween(channel, row - 1, row)) return true;
      const from = place(row - 1)!;
      const to = place(row)!;
      if (Math.abs(to[0] - from[0]) + Math.abs(to[1] - from[1]) < SMALL_STEP_DEGREES) return false;
      const seconds = channel.time(row) - channel.time(row - 1);
      return groundDistance(from, to) > LONGEST_STEP_METRES + FASTEST_METRES_PER_SECOND * seconds;
    },
  };
}

const indexes = new WeakMap<Channel, TrackIndex>();

export function trackOf(channel: Channel, chart: Chart): TrackIndex {
  if (indexes.get(channel)?.chart !== chart) indexes.set(channel, new TrackIndex(sensorRows(channel), chart));
  return indexes.get(channel)!;
}

/** The platform's track as one view shows it. */
export class TrackInView {
  private readonly index: TrackIndex;
  /** The track keeps to one copy of the world, and the view may be on another. */
  private readonly shift: number;
  private readonly window: Extent;
  private tolerance = FINEST_PIXELS;
  readonly whole: Vertex[][];

  constructor(
    readonly channel: Channel,
    readonly view: MapView,
  ) {
    this.index = trackOf(channel, view.chart);
    const extent = this.index.extent();
    this.shift = extent && view.chart.wraps ? Math.round(view.center[0] - middleOf(extent)[0]) : 0;
    this.window = [...this.toPlane([-8, -8]), ...this.toPlane([view.width + 8, view.height + 8])];
    this.whole = this.lines(0, Infinity);
    while (countVertices(this.whole) > MOST_VERTICES && this.tolerance < COARSEST_PIXELS) {
      this.tolerance *= 4;
      this.whole = this.lines(0, Infinity);
    }
  }

  lines(fromRow: number, toRow: number, pixels = this.tolerance): Vertex[][] {
    return this.index.lines(fromRow, toRow, this.window, pixels / this.view.scale);
  }

  vertex(row: number): Vertex | null {
    return this.index.vertex(row);
  }

  toScreen(lines: Vertex[][]): Point[][] {
    return lines.map((line) => line.map(([x, y]) => this.view.planeToScreen(x + this.shift, y)));
  }

  toPlane(point: Point): Point {
    const [x, y] = this.view.screenToPlane(point);
    return [x - this.shift, y];
  }
}

export function countVertices(lines: readonly unknown[][]): number {
  return lines.reduce((sum, line) => sum + line.length, 0);
}
