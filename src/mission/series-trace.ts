import type { SeriesRun } from './series';
import { HOLD_SECONDS } from './time-basis';
import { lastAtOrBefore, SAME_INSTANT } from './time-rows';

/** The points of a line in time order. Null breaks it. */
export type Trace = [times: number[], values: (number | null)[]];

interface Point {
  time: number;
  value: number;
}

/** Values further apart than this are held and then step, since nothing says that they changed smoothly. */
const LONGEST_SLOPE_SECONDS = 2.5;

function move(point: Point, time: number, value: number): void {
  point.time = time;
  point.value = value;
}

/** Keeps the least and the greatest value of each column, so that no spike is lost. */
class TraceBuilder {
  readonly trace: Trace = [[], []];
  private column = NaN;
  private readonly least: Point = { time: NaN, value: NaN };
  private readonly greatest: Point = { time: NaN, value: NaN };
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
    const isFirst = column !== this.column;
    if (isFirst) this.flush();
    if (isFirst || value < this.least.value) move(this.least, time, value);
    if (isFirst || value > this.greatest.value) move(this.greatest, time, value);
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
    this.push(end, this.lastValue);
    if (thenUnknown || end < time) this.push(end, null);
    this.lastTime = NaN;
  }

  flush(): void {
    if (Number.isNaN(this.column)) return;
    const { least, greatest } = this;
    const [first, second] = least.time <= greatest.time ? [least, greatest] : [greatest, least];
    this.push(first.time, first.value);
    if (second.value !== first.value) this.push(second.time, second.value);
    this.column = NaN;
  }

  private push(time: number, value: number | null): void {
    this.trace[0].push(time);
    this.trace[1].push(value);
  }
}

function locate(runs: SeriesRun[], time: number): [run: number, index: number] {
  const run = lastAtOrBefore(runs.length, (i) => runs[i]!.time[0]!, time);
  const times = runs[run]?.time;
  return times ? [run, lastAtOrBefore(times.length, (i) => times[i]!, time)] : [-1, -1];
}

function addRun(builder: TraceBuilder, { time, value, extremes }: SeriesRun, columnSeconds: number): void {
  const isNarrow = extremes[0] >= 0 && time.at(-1)! - time[0]! < 2 * columnSeconds;
  if (!isNarrow) return time.forEach((at, i) => builder.add(at, value[i]!));
  builder.add(time[0]!, value[0]!);
  for (const i of [Math.min(...extremes), Math.max(...extremes), time.length - 1])
    builder.include(time[i]!, value[i]!);
}

/** The line from `start` to `end`, simplified to about two points for each of `columns`. */
export function traceSeries(runs: SeriesRun[], start: number, end: number, columns: number): Trace {
  const columnSeconds = (end - start) / Math.max(1, columns);
  const builder = new TraceBuilder(columnSeconds);
  const [firstRun, firstIndex] = locate(runs, start);
  const [lastRun, lastIndex] = locate(runs, end);
  for (let r = Math.max(0, firstRun); r <= lastRun; r++) {
    const run = runs[r]!;
    if (r !== firstRun && r !== lastRun) {
      addRun(builder, run, columnSeconds);
      continue;
    }
    const to = r === lastRun ? lastIndex + 1 : run.time.length;
    for (let i = r === firstRun ? firstIndex : 0; i < to; i++) builder.add(run.time[i]!, run.value[i]!);
  }
  // The first value past the end gives the line its slope at the edge.
  const continues = lastIndex + 1 < (runs[lastRun]?.time.length ?? 0);
  const [next, index] = continues ? [runs[lastRun], lastIndex + 1] : [runs[lastRun + 1], 0];
  if (next) builder.add(next.time[index]!, next.value[index]!);
  else builder.holdUntil(end, false);
  builder.flush();
  return builder.trace;
}

/** The value in force at `time`, or NaN. */
export function seriesValueAt(runs: SeriesRun[], time: number): number {
  const [r, index] = locate(runs, time + SAME_INSTANT);
  const run = runs[r];
  return run && time - run.time[index]! <= HOLD_SECONDS + SAME_INSTANT ? run.value[index]! : NaN;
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
