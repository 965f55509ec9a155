import { nearestCopy, type Chart } from '../view/chart';
import { type Extent, widen } from '../view/extent';
import { distanceToSegment } from '../../drawing/segments';

/** Places in rows that only ever grow at the end and shrink at the start. */
export interface TrackRows {
  readonly firstRow: number;
  readonly endRow: number;
  place(row: number): [lon: number, lat: number] | null;
  /** Whether the line is broken between this row and the one before. Both have a place. */
  breaksBefore(row: number): boolean;
}

/** A point on the chart's plane, and the row that it came from. */
export type Vertex = [x: number, y: number, row: number];

/** What is known of a stretch of rows without reading them. */
interface Summary {
  extent: Extent;
  first: Vertex | null;
  last: Vertex | null;
  /** At most this far from the straight line between its ends; Infinity if it is broken. */
  bend: number;
}

const LEAF_ROWS = 64;
/** Reading this many takes a few milliseconds. */
const ROWS_AT_ONCE = 8192;

const rowsAt = (level: number) => LEAF_ROWS * 2 ** level;
const overlaps = (a: Extent, b: Extent) => a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];
const sizeOf = ([left, top, right, bottom]: Extent) => Math.max(right - left, bottom - top);
const emptyExtent = (): Extent => [Infinity, Infinity, -Infinity, -Infinity];

function union(a: Extent, b: Extent): Extent {
  return [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[2], b[2]), Math.max(a[3], b[3])];
}

/** Douglas-Peucker. It gives the vertices after `from`, up to `to`. */
function simplify(line: Vertex[], from: number, to: number, tolerance: number): Vertex[] {
  let [farthest, most] = [-1, tolerance];
  for (let i = from + 1; i < to; i++) {
    const distance = distanceToSegment(line[i]!, line[from]!, line[to]!);
    if (distance > most) [farthest, most] = [i, distance];
  }
  if (farthest < 0) return [line[to]!];
  return [...simplify(line, from, farthest, tolerance), ...simplify(line, farthest, to, tolerance)];
}

/**
 * A binary tree over the rows of a track, built as it is asked about. Drawing then costs about as much as
 * there is to see, and new rows cost only themselves. Neighbouring nodes share a row.
 */
export class TrackIndex {
  private readonly levels: Map<number, Summary>[] = [];
  /** Every x is taken near this one, so that the track is in one piece over 180°. */
  private homeX: number | null = null;
  private prunedBefore = 0;
  private readUntil = 0;

  constructor(
    private readonly rows: TrackRows,
    readonly chart: Chart,
  ) {}

  /** Answers leave out the rows from here on, so that none takes long. `readOn` moves it. */
  private get endRow(): number {
    return Math.min(this.rows.endRow, Math.max(this.readUntil, this.rows.firstRow) + ROWS_AT_ONCE);
  }

  get isBehind(): boolean {
    return this.endRow < this.rows.endRow;
  }

  readOn(): void {
    this.extent();
    this.readUntil = this.endRow;
  }

  vertex(row: number): Vertex | null {
    const place = this.rows.place(row);
    if (!place) return null;
    const [x, y] = this.chart.toPlane(place);
    return [nearestCopy(this.chart, x, (this.homeX ??= x)), y, row];
  }

  /** Null if no row has a place. */
  extent(): Extent | null {
    let extent = emptyExtent();
    this.walk(
      this.rows.firstRow,
      Infinity,
      (summary) => Boolean((extent = union(extent, summary.extent))),
      (from, to) => (extent = union(extent, this.summariseRows(from, to).extent)),
    );
    return extent[0] === Infinity ? null : extent;
  }

  /** The unbroken lines through rows `from` to `to` that touch `window`, true to within `tolerance`. */
  lines(from: number, to: number, window: Extent, tolerance: number): Vertex[][] {
    const lines: Vertex[][] = [];
    const add = (start: Vertex, rest: Vertex[]) => {
      if (lines.at(-1)?.at(-1)?.[2] === start[2]) lines.at(-1)!.push(...rest);
      else lines.push([start, ...rest]);
    };
    const settle = ({ extent, first, last, bend }: Summary) => {
      if (!overlaps(extent, window)) return true;
      if (bend > tolerance && sizeOf(extent) > tolerance) return false;
      add(first!, [last!]);
      return true;
    };
    this.walk(from, to, settle, (start, end) => {
      for (const run of this.runs(start, end)) add(run[0]!, simplify(run, 0, run.length - 1, tolerance));
    });
    return lines;
  }

  /** Goes down the tree until `settle` is content with a whole node, or else hands the rows to `read`. */
  private walk(
    firstWanted: number,
    lastWanted: number,
    settle: (summary: Summary) => boolean,
    read: (from: number, to: number) => void,
  ): void {
    const from = Math.max(firstWanted, this.rows.firstRow);
    const to = Math.min(lastWanted, this.endRow - 1);
    if (from === to) read(from, to);
    if (from >= to) return;
    this.prune();
    const visit = (level: number, index: number) => {
      const [start, end] = [index * rowsAt(level), (index + 1) * rowsAt(level)];
      if (end <= from || start >= to) return;
      if (start >= from && end <= to && settle(this.summary(level, index))) return;
      if (level === 0) return read(Math.max(start, from), Math.min(end, to));
      visit(level - 1, 2 * index);
      visit(level - 1, 2 * index + 1);
    };
    visit(Math.max(0, Math.ceil(Math.log2(to / LEAF_ROWS))), 0);
  }

  private prune(): void {
    const { firstRow } = this.rows;
    if (firstRow === this.prunedBefore) return;
    this.prunedBefore = firstRow;
    this.levels.forEach((nodes, level) => {
      for (const index of nodes.keys()) if (index * rowsAt(level) < firstRow) nodes.delete(index);
    });
  }

  private runs(from: number, to: number): Vertex[][] {
    const runs: Vertex[][] = [];
    let previous: Vertex | null = null;
    for (let row = from; row <= to; row++) {
      const vertex = this.vertex(row);
      const joins =
        vertex && previous && Math.abs(vertex[0] - previous[0]) < 0.5 && !this.rows.breaksBefore(row);
      if (joins) runs.at(-1)!.push(vertex);
      else if (vertex) runs.push([vertex]);
      previous = vertex;
    }
    return runs;
  }

  private summary(level: number, index: number): Summary {
    const nodes = (this.levels[level] ??= new Map());
    let summary = nodes.get(index);
    if (!summary) {
      summary =
        level === 0
          ? this.summariseRows(index * LEAF_ROWS, (index + 1) * LEAF_ROWS)
          : join(this.summary(level - 1, 2 * index), this.summary(level - 1, 2 * index + 1));
      nodes.set(index, summary);
    }
    return summary;
  }

  private summariseRows(from: number, to: number): Summary {
    const runs = this.runs(from, to);
    const [first, last] = [runs[0]?.[0] ?? null, runs.at(-1)?.at(-1) ?? null];
    const extent = emptyExtent();
    let bend = runs[0]?.length === to - from + 1 ? 0 : Infinity;
    for (const run of runs) {
      for (const vertex of run) {
        widen(extent, vertex[0], vertex[1]);
        bend = Math.max(bend, distanceToSegment(vertex, first!, last!));
      }
    }
    return { extent, first, last, bend };
  }
}

function join(a: Summary, b: Summary): Summary {
  const [first, last] = [a.first ?? b.first, b.last ?? a.last];
  const bend = Math.max(a.bend, b.bend);
  return {
    extent: union(a.extent, b.extent),
    first,
    last,
    bend: bend === Infinity ? bend : bend + distanceToSegment(a.last!, first!, last!),
  };
}
