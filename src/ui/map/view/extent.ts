import { type Chart, nearestCopy, type Point } from './chart';
import { WORLD_PIXELS } from './map-view';

/** A box on a chart's plane. */
export type Extent = [left: number, top: number, right: number, bottom: number];

/** Takes the short way over 180°. Null for no points. */
export function extentOf(chart: Chart, points: readonly Point[]): Extent | null {
  if (points.length === 0) return null;
  const around = (middle: number): Extent => {
    const extent: Extent = [Infinity, Infinity, -Infinity, -Infinity];
    for (const [x, y] of points) widen(extent, nearestCopy(chart, x, middle), y);
    return extent;
  };
  const [plain, turned] = [around(0.5), around(1)];
  return turned[2] - turned[0] < plain[2] - plain[0] ? turned : plain;
}

export function widen(extent: Extent, x: number, y: number): void {
  if (x < extent[0]) extent[0] = x;
  if (y < extent[1]) extent[1] = y;
  if (x > extent[2]) extent[2] = x;
  if (y > extent[3]) extent[3] = y;
}

export function middleOf([left, top, right, bottom]: Extent): Point {
  return [(left + right) / 2, (top + bottom) / 2];
}

/** The zoom at which the extent just fills so many pixels; Infinity for a single point. */
export function zoomToFit([left, top, right, bottom]: Extent, width: number, height: number): number {
  return Math.log2(Math.min(width / (right - left), height / (bottom - top)) / WORLD_PIXELS);
}
