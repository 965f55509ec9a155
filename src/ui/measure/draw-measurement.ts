import { pointBetween } from '../../geo/wgs84';
import type { Measurement } from '../../store/map/measurement';
import type { Formats } from '../format/formats';
import { drawLabel } from '../drawing/pen';
import { drawShape, drawVertices, outlineOfShape } from '../drawing/draw-shape';
import type { GroundSheet } from '../drawing/ground-sheet';
import { describeLeg } from './describe-shape';

/** A shorter leg has no room for its label. */
const SHORTEST_LABELLED_PIXELS = 70;

export function drawMeasurement(sheet: GroundSheet, { shape, points }: Measurement, formats: Formats): void {
  const color = sheet.colors.accent;
  drawShape(sheet, shape, points, { color });
  drawVertices(sheet, points, color);
  const line = outlineOfShape(shape, points);
  line.slice(1).forEach((to, i) => {
    const from = line[i]!;
    const [start, middle, end] = [from, pointBetween(from, to, 0.5), to].map(sheet.project);
    if (
      !start ||
      !middle ||
      !end ||
      Math.hypot(end[0] - start[0], end[1] - start[1]) < SHORTEST_LABELLED_PIXELS
    )
      return;
    drawLabel(sheet, describeLeg(from, to, formats), [middle[0], middle[1] - 10], { align: 'center' });
  });
}
