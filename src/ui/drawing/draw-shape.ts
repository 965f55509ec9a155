import { closeRing } from '../../geo/measure';
import type { LonLat } from '../../geo/position';
import type { SketchShape } from '../../store/map/sketch';
import { drawDot, drawLines, fillRing, type LineStyle } from './pen';
import type { GroundSheet } from './ground-sheet';

export function outlineOfShape(shape: SketchShape, points: readonly LonLat[]): readonly LonLat[] {
  return shape === 'area' && points.length > 2 ? closeRing(points) : points;
}

export function drawShape(
  sheet: GroundSheet,
  shape: SketchShape,
  points: readonly LonLat[],
  style: LineStyle,
): void {
  if (shape === 'point') return drawVertices(sheet, points, style.color, 3 + (style.width ?? 1.5));
  const parts = sheet.projectLine(outlineOfShape(shape, points));
  const isWhole = parts.length === 1 && points.every((point) => sheet.project(point));
  if (shape === 'area' && points.length > 2 && isWhole) fillRing(sheet, parts[0]!, style.color, 0.12);
  drawLines(sheet, parts, style);
}

export function drawVertices(sheet: GroundSheet, places: readonly LonLat[], color: string, radius = 3): void {
  for (const point of places.map(sheet.project)) if (point) drawDot(sheet, point, color, radius);
}
