import type { LonLat } from '../../geo/position';
import type { Sketch } from '../../store/map/sketch';
import { drawCrosshair } from '../drawing/pen';
import { drawShape, drawVertices } from '../drawing/draw-shape';
import type { GroundSheet } from '../drawing/ground-sheet';

/** Above all else on the map and on the picture, so that it is asked first about a click. */
export const SKETCH_SLOT = { id: 'sketch', label: 'Drawing', order: 100, visibility: 'always' } as const;

/** The points so far, and the one that a click would add. */
export function pointsWithCursor({ points, cursor }: Sketch): LonLat[] {
  return cursor && String(cursor) !== String(points.at(-1)) ? [...points, cursor] : points;
}

export function drawSketch(sheet: GroundSheet, sketch: Sketch): void {
  const { tool, points, cursor } = sketch;
  const color = sheet.colors.accent;
  if (tool && tool.shape !== 'point')
    drawShape(sheet, tool.shape, pointsWithCursor(sketch), { color, dash: [5, 5] });
  drawVertices(sheet, points, color);
  const aim = cursor && sheet.project(cursor);
  if (aim) drawCrosshair(sheet, aim, color, 11);
}
