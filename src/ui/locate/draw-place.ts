import type { Point } from '../map/chart';
import { drawCrosshair, drawLines, fillRing, strokePath, type Sheet } from '../map/canvas/pen';

/** The chosen place looks the same on the map and on the picture: a ring, or a tinted area. */
export function drawPlace(sheet: Sheet, points: Point[]): void {
  const { context, colors } = sheet;
  if (points.length > 1) {
    fillRing(sheet, points, colors.pass, 0.12);
    drawLines(sheet, [[...points, points[0]!]], { color: colors.pass });
  } else if (points[0]) {
    context.beginPath();
    context.arc(...points[0], 7, 0, 2 * Math.PI);
    strokePath(sheet, { color: colors.pass });
    drawCrosshair(sheet, points[0], colors.pass, 11);
  }
}

/** Where the pointer is on the other view. */
export function drawLinkedCursor(sheet: Sheet, point: Point): void {
  drawCrosshair(sheet, point, sheet.colors.accent, 12);
}
