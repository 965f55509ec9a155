import { type Dot, type Dots, reportPosition } from '../../../mission/gmti/dots';
import type { DwellRange, DwellRef } from '../../../mission/gmti/dwell-index';
import { VIRIDIS } from '../../drawing/colors';
import type { Scene } from '../../map/layers/canvas-stack';
import { pixelGrid, pixelOf } from '../../map/layers/pixel-grid';
import { runToEnd } from '../../map/layers/sliced-painter';
import type { Point } from '../../map/view/chart';
import type { MapView } from '../../map/view/map-view';
import { type ColorScale, DOT_EDGE, fade } from '../color-scales';

/** Up to this many are drawn as round dots, and more as squares of pixels. */
const MOST_ROUND_DOTS = 1500;
const MOST_LARGE_SQUARES = 30_000;
const DOT_RADIUS = 3.5;
const FADE_STEPS = 16;
const REPORTS_PER_STEP = 2000;
const DENSITY_CELL_PIXELS = 5;

export interface Trail extends DwellRange {
  dots: Dots;
  utc: number;
  microseconds: number;
  scale: ColorScale;
}

type Visit = (x: number, y: number, dwell: DwellRef, report: number, place: number) => void;

/** Visits the dots that are in view, oldest first, and yields between batches. */
function* eachInView(dots: Dots, { first, end }: DwellRange, view: MapView, visit: Visit): Generator<void> {
  let work = 0;
  for (let place = first; place < end; place++) {
    const dwell = dots.dwells.at(place);
    dots.forEachOf(dwell, (report) => {
      const point = view.project(reportPosition(dwell.file, report));
      if (view.contains(point, DOT_RADIUS)) visit(point[0], point[1], dwell, report, place);
    });
    work += 1 + dwell.file.dwells.columns.reportCount[dwell.row]!;
    if (work < REPORTS_PER_STEP) continue;
    work = 0;
    yield;
  }
}

export function* paintTrail(scene: Scene, trail: Trail): Generator<void> {
  const { context, view } = scene;
  const { dots, scale } = trail;
  const ageAt = (place: number) => (trail.utc - dots.dwells.utc[place]!) / trail.microseconds;
  const count = dots.count(trail);

  if (count <= MOST_ROUND_DOTS) {
    context.strokeStyle = DOT_EDGE;
    return yield* eachInView(dots, trail, view, (x, y, { file }, report, place) => {
      context.globalAlpha = fade(ageAt(place));
      context.fillStyle = scale.colors[scale.shade(file.reports.columns, report, ageAt(place))]!;
      context.beginPath();
      context.arc(x, y, DOT_RADIUS, 0, 2 * Math.PI);
      context.fill();
      context.stroke();
    });
  }

  const grid = pixelGrid(scene, count <= MOST_LARGE_SQUARES ? 3 : 2);
  const palette = scale.colors.map((color) =>
    Uint32Array.from({ length: FADE_STEPS + 1 }, (_, step) => pixelOf(color, fade(step / FADE_STEPS))),
  );
  yield* eachInView(dots, trail, view, (x, y, { file }, report, place) => {
    const index = grid.indexAt(x, y);
    const age = ageAt(place);
    if (index >= 0)
      grid.pixels[index] =
        palette[scale.shade(file.reports.columns, report, age)]![Math.floor(age * FADE_STEPS)]!;
  });
  grid.draw();
}

/** Each colour starts at this many times the count of the one before. Returns that factor. */
export function* paintDensity(scene: Scene, dots: Dots): Generator<void, number> {
  const grid = pixelGrid(scene, DENSITY_CELL_PIXELS);
  const { pixels } = grid;
  yield* eachInView(dots, dots.all, scene.view, (x, y) => {
    const index = grid.indexAt(x, y);
    if (index >= 0) pixels[index]!++;
  });
  const most = pixels.reduce((a, b) => Math.max(a, b));
  const factor = Math.max(2, Math.ceil(most ** (1 / VIRIDIS.length)));
  const palette = VIRIDIS.map((color) => pixelOf(color));
  pixels.forEach((count, i) => {
    if (count > 0) pixels[i] = palette.findLast((_, step) => count >= factor ** step)!;
  });
  grid.draw();
  return factor;
}

/** The dot nearest to a point of the map, and the newest of equals. */
export function nearestDot(
  dots: Dots,
  range: DwellRange,
  view: MapView,
  point: Point,
  reach: number,
): Dot | null {
  let nearest: Dot | null = null;
  let least = reach;
  runToEnd(
    eachInView(dots, range, view, (x, y, dwell, report) => {
      const distance = Math.hypot(x - point[0], y - point[1]);
      if (distance <= least) [nearest, least] = [{ ...dwell, report }, distance];
    }),
  );
  return nearest;
}
