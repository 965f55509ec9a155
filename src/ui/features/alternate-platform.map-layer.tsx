import { alternatePlatformAt } from '../../mission/features/places';
import { featureLayer } from './feature-layer';
import { drawSymbol, SHAPES } from './symbols';

export default featureLayer({
  id: 'alternate-platform',
  label: 'Alternate platform',
  order: 66,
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
