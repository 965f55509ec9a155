import { airbasesAt, waypointsAt } from '../../mission/features/places';
import { drawLines } from '../drawing/pen';
import { featureLayer } from './feature-layer';
import { drawSymbol, SHAPES } from './symbols';

export default featureLayer({
  id: 'waypoints',
  label: 'Waypoints and airbases',
  order: 63,
  tags: [130, 141],
  draw(scene, state) {
    const { view, colors } = scene;
    const waypoints = waypointsAt(state);
    const ahead = waypoints.filter(({ status }) => status === 'current' || status === 'planned');
    const route = view.projectPath(ahead.map(({ position }) => position));
    drawLines(scene, [route], { color: colors.pass, width: 1, dash: [6, 5] });
    for (const waypoint of waypoints) {
      const { id, position, status } = waypoint;
      const color = ahead.includes(waypoint) ? colors.pass : colors.mutedText;
      const label = status === 'planned' ? `WP ${id}` : `WP ${id}, ${status}`;
      drawSymbol(scene, position, { shape: SHAPES.triangle, color, label, filled: status === 'current' });
    }
    for (const { name, position } of airbasesAt(state)) {
      drawSymbol(scene, position, { shape: SHAPES.ring, color: colors.pass, label: name });
    }
  },
});
