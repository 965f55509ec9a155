import { usePlayhead } from '../../../store/playhead';
import { clearSheet } from '../../drawing/pen';
import type { Scene } from './canvas-stack';
import { nearestCopy, type Point } from '../view/chart';
import { mapColors } from '../../drawing/colors';
import type { MapView } from '../view/map-view';

/** Paints a scene, and yields wherever it may be interrupted. */
export type PaintSteps = (scene: Scene) => Iterator<void>;

export function runToEnd(steps: Iterator<void>): void {
  while (!steps.next().done);
}

const SLICE_MS = 5;
/** While the video plays, a painter rests this many times as long as it has worked. */
const REST_PER_WORK = 20;

interface Painting {
  context: CanvasRenderingContext2D;
  view: MapView | null;
}

function blankPainting(): Painting {
  return {
    context: document.createElement('canvas').getContext('2d', { willReadFrequently: true })!,
    view: null,
  };
}

/**
 * Paints what may be millions of things a slice at a time, out of sight, and shows the last finished painting
 * meanwhile. So the cost of a layer decides how often it is refreshed, and never holds up a frame of video.
 */
export class SlicedPainter {
  private shown = blankPainting();
  private spare = blankPainting();
  private wanted: { view: MapView; paint: PaintSteps } | null = null;
  private steps: Iterator<void> | null = null;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly onFinished: () => void) {}

  /** Replaces any earlier request that has not been started. */
  request(view: MapView, paint: PaintSteps): void {
    this.wanted = { view, paint };
    if (this.timer === undefined) this.work();
  }

  stop(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.steps = this.wanted = null;
  }

  /** Draws the last finished painting where its ground now lies. */
  drawOn({ context, view }: Scene): void {
    const painted = this.shown.view;
    if (painted?.chart !== view.chart) return;
    const zoom = view.scale / painted.scale;
    const [x, y] = view.planeToScreen(
      nearestCopy(view.chart, painted.center[0], view.center[0]),
      painted.center[1],
    );
    const [width, height] = [painted.width * zoom, painted.height * zoom];
    context.imageSmoothingEnabled = zoom !== 1;
    context.drawImage(this.shown.context.canvas, x - width / 2, y - height / 2, width, height);
  }

  hasInkNear([x, y]: Point, reach: number): boolean {
    const [left, top, size] = [x - reach, y - reach, 2 * reach].map((length) =>
      Math.round(length * devicePixelRatio),
    );
    return this.shown.context.getImageData(left!, top!, size!, size!).data.some((value) => value > 0);
  }

  private begin(view: MapView, paint: PaintSteps): Iterator<void> {
    this.spare.view = view;
    return paint({ ...clearSheet(this.spare.context.canvas, view.width, view.height, mapColors()), view });
  }

  private work(): void {
    const started = performance.now();
    this.timer = undefined;
    if (!this.steps) {
      if (!this.wanted) return;
      this.steps = this.begin(this.wanted.view, this.wanted.paint);
      this.wanted = null;
    }
    let isFinished = false;
    while (!isFinished && performance.now() - started < SLICE_MS)
      isFinished = this.steps.next().done === true;
    // A canvas only records what it is told until it is read, and that cost belongs to this slice.
    this.spare.context.getImageData(0, 0, 1, 1);
    if (isFinished) {
      [this.shown, this.spare, this.steps] = [this.spare, this.shown, null];
      this.onFinished();
    }
    const rest = usePlayhead.getState().playing
      ? REST_PER_WORK * Math.min(performance.now() - started, 2 * SLICE_MS)
      : 0;
    this.timer = setTimeout(() => this.work(), rest);
  }
}
