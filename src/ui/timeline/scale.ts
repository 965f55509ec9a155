import type { Stretch } from '../../store/stretch';

/** The times in view, laid across `width` CSS pixels. */
export interface TimeScale extends Stretch {
  width: number;
  x(time: number): number;
  timeAt(x: number): number;
}

const SHORTEST_VIEW_SECONDS = 0.25;
const TICK_STEPS = [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800];
const TICK_HOURS = [1, 2, 3, 6, 12, 24];

export function timeScale({ start, end }: Stretch, width: number): TimeScale {
  const perPixel = (end - start) / Math.max(1, width);
  return { start, end, width, x: (time) => (time - start) / perPixel, timeAt: (x) => start + x * perPixel };
}

export function clampTime(time: number, { start, end }: Stretch): number {
  return Math.max(start, Math.min(end, time));
}

/** Slides a view back inside the extent. Null stands for the whole extent, however that grows. */
export function fitView(view: Stretch, extent: Stretch): Stretch | null {
  const length = view.end - view.start;
  if (length >= (extent.end - extent.start) * 0.9999) return null;
  const start = Math.max(extent.start, Math.min(view.start, extent.end - length));
  return start === view.start ? view : { start, end: start + length };
}

/** `factor` above 1 zooms in; `anchor` keeps its place on the screen. */
export function zoomed({ start, end }: Stretch, factor: number, anchor: number): Stretch {
  const shrink = Math.max(1 / factor, SHORTEST_VIEW_SECONDS / (end - start));
  return { start: anchor - (anchor - start) * shrink, end: anchor + (end - anchor) * shrink };
}

/** Round times at least `spacing` pixels apart. */
export function ticksOf(
  { start, end, width }: TimeScale,
  spacing: number,
): { step: number; times: number[] } {
  const least = ((end - start) * spacing) / Math.max(1, width);
  const steps = [...TICK_STEPS, ...TICK_HOURS.map((hours) => hours * 3600)];
  const step = steps.find((candidate) => candidate >= least) ?? Math.ceil(least / 86_400) * 86_400;
  const first = Math.ceil(start / step);
  const count = Math.floor(end / step) - first + 1;
  return { step, times: Array.from({ length: count }, (_, i) => (first + i) * step) };
}
