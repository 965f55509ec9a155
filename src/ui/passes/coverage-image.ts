import type { Terrain } from '../../geo/terrain';
import type { Channel } from '../../mission/channel';
import { CoverageGrid } from '../../mission/coverage/coverage-grid';
import { staresOf } from '../../mission/coverage/stares';
import { canvasOf } from '../drawing/pixels';
import { createPacer } from '../kit/pacer';
import type { Scene } from '../map/layers/canvas-stack';
import { nearestCopy } from '../map/view/chart';
import type { MapView } from '../map/view/map-view';

/** From the viridis scale, which reads in order on dark and light maps and to colour-blind eyes. */
export const DWELL_CLASSES = [
  { under: 2, label: '< 2 s', color: [65, 68, 135] },
  { under: 10, label: '< 10 s', color: [42, 120, 142] },
  { under: 60, label: '< 1 min', color: [34, 168, 132] },
  { under: 600, label: '< 10 min', color: [122, 209, 81] },
  { under: Infinity, label: 'more', color: [253, 231, 37] },
];
const OPACITY = 0.5;
const CELL_PIXELS = 2;

export interface CoverageImage {
  canvas: OffscreenCanvas;
  /** The view that it was drawn for. */
  view: MapView;
}

export async function renderCoverage(
  channel: Channel,
  view: MapView,
  terrain: Terrain | null,
): Promise<CoverageImage> {
  const pause = createPacer();
  const [width, height] = [
    Math.ceil(view.width / CELL_PIXELS) || 1,
    Math.ceil(view.height / CELL_PIXELS) || 1,
  ];
  const grid = new CoverageGrid(width, height);
  for (const { block } of [...channel.blocks]) {
    for (const { ring, seconds } of staresOf(block, terrain)) {
      grid.add(
        view.projectPath(ring).map(([x, y]) => [x / CELL_PIXELS, y / CELL_PIXELS]),
        seconds,
      );
    }
    await pause();
  }
  const data = new Uint8ClampedArray(width * height * 4);
  grid.totals().forEach((seconds, cell) => {
    if (seconds === 0) return;
    data.set(DWELL_CLASSES.find(({ under }) => seconds < under)!.color, cell * 4);
    data[cell * 4 + 3] = 255;
  });
  return { canvas: canvasOf({ width, height, data }), view };
}

/** Moved and scaled to the present view, until one drawn for that is ready. */
export function drawCoverage({ context, view }: Scene, { canvas, view: drawn }: CoverageImage): void {
  if (drawn.chart !== view.chart) return;
  const [x, y] = drawn.screenToPlane([0, 0]);
  const [left, top] = view.planeToScreen(nearestCopy(view.chart, x, view.screenToPlane([0, 0])[0]), y);
  const scale = (CELL_PIXELS * view.scale) / drawn.scale;
  context.globalAlpha = OPACITY;
  context.drawImage(canvas, left, top, canvas.width * scale, canvas.height * scale);
}
