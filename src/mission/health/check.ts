import type { Problem } from '../../formats/problem';

/** `time` is in seconds on the timeline, or NaN for a problem of the whole recording. */
export type ReportAt = (problem: Problem, time: number) => void;

export function inSeconds(seconds: number): string {
  return `${Number(Math.abs(seconds).toFixed(Math.abs(seconds) < 10 ? 2 : 0))} s`;
}
