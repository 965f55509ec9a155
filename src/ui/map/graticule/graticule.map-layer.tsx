import { useSettings } from '../../../store/settings';
import type { LayerSlot } from '../../slots';
import type { Scene } from '../layers/canvas-stack';
import { drawLabel, drawLines } from '../../drawing/pen';
import type { Point } from '../view/chart';
import { type GridLine, gridLines } from './graticule';
import { useCanvasLayer } from '../layers/use-canvas-layer';

/** The controls take this much of the top and the bottom of the left edge. */
const CONTROLS_PIXELS = 52;
const LABEL_PIXELS = 64;

function labelPoint({ view }: Scene, { axis, points }: GridLine): Point | undefined {
  if (!view.chart.wraps) {
    const visible = points.filter((point) => view.contains(point, -CONTROLS_PIXELS));
    return axis === 'lon' && view.chart.name === 'south-polar' ? visible.at(-1) : visible[0];
  }
  const [x, y] = points[0]!;
  if (axis === 'lon') return x < view.width - LABEL_PIXELS ? [x + 4, view.height - 10] : undefined;
  return y > CONTROLS_PIXELS + 8 && y < view.height - CONTROLS_PIXELS + 8 ? [8, y - 8] : undefined;
}

function Graticule() {
  const notation = useSettings(({ coordinates }) => (coordinates === 'dms' ? 'sexagesimal' : 'decimal'));
  useCanvasLayer((scene) => {
    const lines = gridLines(scene.view, notation);
    const paths = lines.map(({ points }) => points);
    drawLines(scene, paths, { color: scene.colors.grid, width: 1, opacity: 0.16, halo: false });
    for (const line of lines) {
      const point = labelPoint(scene, line);
      if (point) drawLabel(scene, line.label, point, { color: scene.colors.grid, size: 10 });
    }
  });
  return null;
}

export default {
  id: 'graticule',
  label: 'Graticule',
  order: 40,
  visibility: 'on',
  Component: Graticule,
} satisfies LayerSlot;
