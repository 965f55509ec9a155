import type { SeriesBlock } from './series';
import { HOLD_SECONDS } from './time-basis';
import { lastAtOrBefore, SAME_INSTANT } from './time-rows';

/** The points of a line in time order. Null breaks it. */
export type Trace = [times: number[], values: (number | null)[]];

type Point = [time: number, value: number];

/** Values further apart than this are held and then step, since nothing says that they changed smoothly. */
const LONGEST_SLOPE_SECONDS = 2.5;

/** Keeps the least and the greatest value of each column, so that no spike is lost. */
class TraceBuilder {
  readonly trace: Trace = [[], []];
  private column = NaN;
  private readonly least: Point = [NaN, NaN];
  private readonly greatest: Point = [NaN, NaN];
  private lastTime = NaN;
  private lastValue = NaN;

  constructor(private readonly columnSeconds: number) {}

  add(time: number, value: number): void {
    const isNumber = Number.isFinite(value);
    if (!isNumber || time - this.lastTime > Math.max(LONGEST_SLOPE_SECONDS, this.columnSeconds)) {
      this.holdUntil(time, !isNumber);
    }
    if (isNumber) this.include(time, value);
  }

  /** Adds a value that is known to follow the last one with no gap that would show. */
  include(time: number, value: number): void {
    const column = Math.floor(time / this.columnSeconds);
    if (column !== this.column) this.flush();
    if (column !== this.column || value < this.least[1]) [this.least[0], this.least[1]] = [time, value];
    if (column !== this.column || value > this.greatest[1])
      [this.greatest[0], this.greatest[1]] = [time, value];
    this.column = column;
    this.lastTime = time;
    this.lastValue = value;
  }

  /** Carries the last value on, for as long as it stays in force. */
  holdUntil(time: number, thenUnknown: boolean): void {
    if (Number.isNaN(this.lastTime)) return;
    // Unknown stretches narrower than a column would only multiply the points.
    if (thenUnknown && Math.floor(time / this.columnSeconds) === this.column) return;
    this.flush();
    const end = Math.max(this.lastTime, Math.min(time, this.lastTime + HOLD_SECONDS));
    this.push([end, this.lastValue]);
    if (thenUnknown || end < time) this.push([end, null]);
    this.lastTime = NaN;
  }

  flush(): void {
    if (Number.isNaN(this.column)) return;
    const { least, greatest } = this;
    this.push(least[0] <= greatest[0] ? least : greatest);
    if (least[1] !== greatest[1]) this.push(least[0] <= greatest[0] ? greatest : least);
    this.column = NaN;
  }

  private push([time, value]: [number, number | null]): void {
    this.trace[0].push(time);
    this.trace[1].push(value);
  }
}

function locate(blocks: SeriesBlock[], time: number): [block: number, index: number] {
  const block = lastAtOrBefore(blocks.length, (i) => blocks[i]!.time[0]!, time);
  const times = blocks[block]?.time;
  return times ? [block, lastAtOrBefore(times.length, (i) => times[i]!, time)] : [-1, -1];
}

function addBlock(
  builder: TraceBuilder,
  { time, value, extremes }: SeriesBlock,
  columnSeconds: number,
): void {
  const isNarrow = extremes[0] >= 0 && time.at(-1)! - time[0]! < 2 * columnSeconds;
  if (!isNarrow) return time.forEach((at, i) => builder.add(at, value[i]!));
  builder.add(time[0]!, value[0]!);
  for (const i of [Math.min(...extremes), Math.max(...extremes), time.length - 1])
    builder.include(time[i]!, value[i]!);
}

/** The line from `start` to `end`, simplified to about two points for each of `columns`. */
export function traceSeries(blocks: SeriesBlock[], start: number, end: number, columns: number): Trace {
  const columnSeconds = (end - start) / Math.max(1, columns);
  const builder = new TraceBuilder(columnSeconds);
  const [firstBlock, firstIndex] = locate(blocks, start);
  const [lastBlock, lastIndex] = locate(blocks, end);
  for (let b = Math.max(0, firstBlock); b <= lastBlock; b++) {
    const block = blocks[b]!;
    if (b !== firstBlock && b !== lastBlock) {
      addBlock(builder, block, columnSeconds);
      continue;
    }
    const to = b === lastBlock ? lastIndex + 1 : block.time.length;
    for (let i = b === firstBlock ? firstIndex : 0; i < to; i++) builder.add(block.time[i]!, block.value[i]!);
  }
  // The first value past the end gives the line its slope at the edge.
  const continues = lastIndex + 1 < (blocks[lastBlock]?.time.length ?? 0);
  const [next, index] = continues ? [blocks[lastBlock], lastIndex + 1] : [blocks[lastBlock + 1], 0];
  if (next) builder.add(next.time[index]!, next.value[index]!);
  else builder.holdUntil(end, false);
  builder.flush();
  return builder.trace;
}

/** The value in force at `time`, or NaN. */
export function seriesValueAt(blocks: SeriesBlock[], time: number): number {
  const [b, index] = locate(blocks, time + SAME_INSTANT);
  const block = blocks[b];
  return block && time - block.time[index]! <= HOLD_SECONDS + SAME_INSTANT ? block.value[index]! : NaN;
}

/** Breaks the line where an angle passes from one end of its range to the other. */
export function breakAtWraps([times, values]: Trace): Trace {
  const broken: Trace = [[], []];
  values.forEach((value, i) => {
    const previous = values[i - 1] ?? null;
    if (value !== null && previous !== null && Math.abs(value - previous) > 180) {
      broken[0].push(times[i]!);
      broken[1].push(null);
    }
    broken[0].push(times[i]!);
    broken[1].push(value);
  });
  return broken;
}
