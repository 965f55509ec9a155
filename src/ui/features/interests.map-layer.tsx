import { interestsAt, RVT_TAG } from '../../mission/features/places';
import { drawLines, drawName, fillRing } from '../drawing/pen';
import { featureLayer } from './feature-layer';
import { drawSymbol, SHAPES } from './symbols';

export default featureLayer({
  id: 'interests',
  label: 'Points and areas (RVT)',
  order: 64,
  tags: [RVT_TAG],
  standalone: 'ST0806',
  draw(scene, state) {
    const { view, colors } = scene;
    for (const { name, type, corners } of interestsAt(state)) {
      const color =
        type === 'Friendly'
          ? colors.track
          : type === 'Hostile' || type === 'Target'
            ? colors.target
            : colors.pass;
      const label = type ? `${name} (${type.toLowerCase()})` : name;
      if (corners.length === 1) {
        drawSymbol(scene, corners[0]!, {
          shape: type === 'Friendly' ? SHAPES.ring : SHAPES.diamond,
          color,
          label,
        });
        continue;
      }
      const ring = view.projectPath([...corners, corners[0]!]);
      const [x, y] = ring[0]!;
      fillRing(scene, ring, color, 0.08);
      drawLines(scene, [ring], { color });
      drawName(scene, label, [x, y - 9]);
    }
  },
});
