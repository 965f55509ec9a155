import type { Mark } from '../../formats/session/mark';
import { drawGlyph, drawName } from '../drawing/pen';
import type { Point } from '../map/view/chart';
import { distanceToLine } from '../drawing/segments';
import { drawShape, outlineOfShape } from '../drawing/draw-shape';
import type { GroundSheet, GroundView } from '../drawing/ground-sheet';

const REACH_PIXELS = 8;
/** A ribbon that stands on its place. */
const BOOKMARK = new Path2D('M0 0v-14h9v10l-4.5-3l-4.5 3');

function labelPoint(sheet: GroundSheet, { kind, coordinates }: Mark): Point | null {
  const inSheet = (point: Point | null) =>
    point && point[0] >= 0 && point[1] >= 0 && point[0] < sheet.width && point[1] < sheet.height;
  const anchor = coordinates.map(sheet.project).find(inSheet);
  if (!anchor) return null;
  return kind === 'bookmark'
    ? [anchor[0] + 13, anchor[1] - 9]
    : [anchor[0] + 9, anchor[1] - (kind === 'point' ? 0 : 9)];
}

function drawNames(sheet: GroundSheet, marks: readonly Mark[], selectedId: string | null): void {
  const selectedFirst = marks.toSorted((a, b) => Number(b.id === selectedId) - Number(a.id === selectedId));
  for (const mark of selectedFirst) {
    const point = labelPoint(sheet, mark);
    const color = mark.id === selectedId ? sheet.colors.text : sheet.colors.markup;
    if (point) drawName(sheet, mark.name, point, color);
  }
}

export function drawMarks(sheet: GroundSheet, marks: readonly Mark[], selectedId: string | null): void {
  const color = sheet.colors.markup;
  for (const { id, kind, coordinates } of marks) {
    const place = coordinates[0] && sheet.project(coordinates[0]);
    if (kind !== 'bookmark')
      drawShape(sheet, kind, coordinates, { color, width: id === selectedId ? 3 : 1.5 });
    else if (place) drawGlyph(sheet, BOOKMARK, place, { color, filled: true });
  }
  drawNames(sheet, marks, selectedId);
}

/** The topmost mark whose point or outline is under a pixel. */
export function markAt(ground: GroundView, marks: readonly Mark[], pixel: Point): Mark | undefined {
  return marks.findLast(({ kind, coordinates }) => {
    const parts = ground.projectLine(kind === 'bookmark' ? coordinates : outlineOfShape(kind, coordinates));
    return parts.some((part) => distanceToLine(pixel, part) <= REACH_PIXELS);
  });
}
