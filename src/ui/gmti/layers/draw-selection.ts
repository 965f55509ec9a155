import type { GroundSheet } from '../../drawing/ground-sheet';
import { drawShape } from '../../drawing/draw-shape';
import { drawCrosshair } from '../../drawing/pen';
import type { SelectedShapes } from '../selected-shapes';

export function drawSelection(sheet: GroundSheet, { point, ring }: SelectedShapes): void {
  const color = sheet.colors.accent;
  if (ring) drawShape(sheet, 'area', ring, { color });
  const center = point && sheet.project(point);
  if (center) drawCrosshair(sheet, center, color, 14);
}
