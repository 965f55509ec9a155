import { DEGREE } from '../../geo/angles';
import { windAt } from '../../mission/features/places';
import { drawLabel, drawLines } from '../drawing/pen';
import type { Point } from '../map/view/chart';
import { featureLayer } from './feature-layer';

/** Pixels upwind of the aircraft. */
const [HEAD, TAIL] = [20, 46];
const BARB = 5;
const LABEL_HALF_WIDTH = 40;

export default featureLayer({
  id: 'wind',
  label: 'Wind',
  order: 67,
  tags: [35],
  draw(scene, state, formats) {
    const wind = windAt(state);
    const sensor = state.geometry?.sensor;
    if (!wind || !sensor) return;
    const { view, colors } = scene;
    const [x, y] = view.project(sensor);
    if (!view.contains([x, y])) return;
    const angle = (view.chart.north(sensor[0]) + wind.from) * DEGREE;
    const [right, down] = [Math.sin(angle), -Math.cos(angle)];
    const at = (upwind: number, aside = 0): Point => [
      x + upwind * right - aside * down,
      y + upwind * down + aside * right,
    ];
    const arrow = [
      [at(TAIL), at(HEAD)],
      [at(HEAD + BARB, -BARB), at(HEAD), at(HEAD + BARB, BARB)],
    ];
    drawLines(scene, arrow, { color: colors.mutedText });
    const label = wind.speed === null ? 'Wind' : `Wind ${formats.speed(wind.speed)}`;
    const [labelX, labelY] = at(TAIL);
    const inView = Math.max(LABEL_HALF_WIDTH, Math.min(view.width - LABEL_HALF_WIDTH, labelX));
    drawLabel(scene, label, [inView, labelY + (down < 0 ? -14 : 14)], {
      color: colors.mutedText,
      align: 'center',
    });
  },
});
