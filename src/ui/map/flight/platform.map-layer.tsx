import type { Geometry } from '../../../mission/geometry/geometry';
import type { LayerSlot } from '../../slots';
import type { Scene } from '../layers/canvas-stack';
import { drawDot, drawGlyph } from '../../drawing/pen';
import { useGeometryLayer } from './shown-geometry';

/** Seen from above, nose up, in pixels. */
const AIRCRAFT = new Path2D(
  'M0-11C1.2-11 1.7-9 1.7-7V-3L11.5 1V3.2L1.7 1.6L1.2 7L4.6 9.2V10.8L0 9.8L-4.6 10.8V9.2L-1.2 7L-1.7 1.6L-11.5 3.2V1L-1.7-3V-7C-1.7-9-1.2-11 0-11Z',
);

function drawPlatform(scene: Scene, { sensor, heading }: Geometry): void {
  if (!sensor) return;
  const { colors, view } = scene;
  const point = view.project(sensor);
  if (!view.contains(point, 20)) return;
  if (heading === null) return drawDot(scene, point, colors.platform, 5);
  const degrees = view.chart.north(sensor[0]) + heading;
  drawGlyph(scene, AIRCRAFT, point, { color: colors.platform, filled: true, degrees });
}

function Platform() {
  useGeometryLayer(drawPlatform);
  return null;
}

export default {
  id: 'platform',
  label: 'Platform',
  order: 74,
  visibility: 'on',
  Component: Platform,
} satisfies LayerSlot;
