import type { Position } from '../../geo/position';
import { drawGlyph, drawName } from '../drawing/pen';
import type { Scene } from '../map/layers/canvas-stack';

/** Outlines in pixels around the point that they mark, pointing north. */
export const SHAPES = {
  square: new Path2D('M-4-4H4V4H-4Z'),
  diamond: new Path2D('M0-6L6 0L0 6L-6 0Z'),
  triangle: new Path2D('M0-6L5.5 4H-5.5Z'),
  ring: new Path2D('M-5 0A5 5 0 1 0 5 0A5 5 0 1 0-5 0'),
  reticle: new Path2D('M-6 0A6 6 0 1 0 6 0A6 6 0 1 0-6 0M0-10V-3M0 3V10M-10 0H-3M3 0H10'),
  chevron: new Path2D('M0-9L6.5 7L0 3.5L-6.5 7Z'),
  mast: new Path2D('M-4 6H4M0 6V-8L7-5L0-2'),
};

interface MapSymbol {
  shape: Path2D;
  color: string;
  label?: string;
  filled?: boolean;
  /** Degrees from true north. */
  heading?: number | null;
}

const LABEL_GAP = 11;
const VIEW_MARGIN = 20;

export function drawSymbol(
  scene: Scene,
  position: Position,
  { shape, color, label, filled, heading }: MapSymbol,
): void {
  const { view } = scene;
  const [x, y] = view.project(position);
  if (!view.contains([x, y], VIEW_MARGIN)) return;
  const degrees = typeof heading === 'number' ? view.chart.north(position[0]) + heading : 0;
  drawGlyph(scene, shape, [x, y], { color, filled, degrees });
  if (label) drawName(scene, label, [x + LABEL_GAP, y]);
}
