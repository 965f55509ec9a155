import type { LonLat, Position } from '../../geo/position';
import { withoutHeight } from '../../geo/wgs84';
import { drawCrosshair, drawLabel, strokePath } from '../drawing/pen';
import { drawShape } from '../drawing/draw-shape';
import type { GroundSheet } from '../drawing/ground-sheet';

/** The chosen place looks the same on the map and on the picture: a ring, or a tinted area. */
export function drawPlace(sheet: GroundSheet, points: LonLat[]): void {
  const { context, colors } = sheet;
  if (points.length > 1) return drawShape(sheet, 'area', points, { color: colors.pass });
  const point = sheet.project(points[0]!);
  if (!point) return;
  context.beginPath();
  context.arc(...point, 7, 0, 2 * Math.PI);
  strokePath(sheet, { color: colors.pass });
  drawCrosshair(sheet, point, colors.pass, 11);
}

/** Where the pointer is on the other view, with a note beside it if there is one. */
export function drawLinkedCursor(sheet: GroundSheet, position: Position, note?: string): void {
  const point = sheet.project(withoutHeight(position));
  if (!point) return;
  drawCrosshair(sheet, point, sheet.colors.accent, 12);
  if (note) drawLabel(sheet, note, [point[0] + 16, point[1]]);
}
