import { alternatePlatformAt } from '../../mission/features/places';
import { drawSymbol, featureLayer, SHAPES } from './feature-layer';

export default featureLayer({
  id: 'alternate-platform',
  label: 'Alternate platform',
  order: 73,
  tags: [67],
  draw(scene, state) {
    const platform = alternatePlatformAt(state);
    if (!platform) return;
    const { position, name, heading } = platform;
    const shape = heading === null ? SHAPES.ring : SHAPES.chevron;
    drawSymbol(scene, position, {
      shape,
      heading,
      color: scene.colors.platform,
      label: name ?? 'Alternate platform',
    });
  },
});
