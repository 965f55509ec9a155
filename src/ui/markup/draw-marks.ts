import type { Mark } from '../../formats/session/mark';
import { drawLabel } from '../drawing/pen';
import type { Point } from '../map/view/chart';
import { distanceToLine } from '../drawing/segments';
import { drawShape, outlineOfShape } from '../drawing/draw-shape';
import type { GroundSheet, GroundView } from '../drawing/ground-sheet';

const REACH_PIXELS = 8;
const LONGEST_LABEL = 40;
/** About the size of a label's letters. Where labels would overlap, only one is drawn. */
const LETTER = { width: 6, height: 14 };
/** A ribbon that stands on its place. */
const BOOKMARK = 'v-14h9v10l-4.5-3l-4.5 3';

function drawBookmark({ context, colors }: GroundSheet, [x, y]: Point): void {
  const path = new Path2D(`M${x} ${y}${BOOKMARK}`);
  Object.assign(context, { strokeStyle: colors.halo, lineWidth: 3.5 }).stroke(path);
  Object.assign(context, { strokeStyle: colors.markup, lineWidth: 1.5 }).stroke(path);
  Object.assign(context, { fillStyle: colors.markup }).fill(path);
}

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
  const drawn: { left: number; right: number; y: number }[] = [];
  const selectedFirst = marks.toSorted((a, b) => Number(b.id === selectedId) - Number(a.id === selectedId));
  for (const mark of selectedFirst) {
    const point = labelPoint(sheet, mark);
    if (!point) continue;
    const text = mark.name.length > LONGEST_LABEL ? `${mark.name.slice(0, LONGEST_LABEL)}…` : mark.name;
    const [left, y] = point;
    const right = left + text.length * LETTER.width;
    if (
      drawn.some((other) => other.left < right && left < other.right && Math.abs(other.y - y) < LETTER.height)
    )
      continue;
    drawn.push({ left, right, y });
    drawLabel(sheet, text, point, {
      color: mark.id === selectedId ? sheet.colors.text : sheet.colors.markup,
    });
  }
}

export function drawMarks(sheet: GroundSheet, marks: readonly Mark[], selectedId: string | null): void {
  const color = sheet.colors.markup;
  for (const { id, kind, coordinates } of marks) {
    const place = coordinates[0] && sheet.project(coordinates[0]);
    if (kind !== 'bookmark')
      drawShape(sheet, kind, coordinates, { color, width: id === selectedId ? 3 : 1.5 });
    else if (place) drawBookmark(sheet, place);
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
