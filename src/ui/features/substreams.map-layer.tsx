import { SUBSTREAM_TAGS, substreamsAt } from '../../mission/features/places';
import { drawLines } from '../drawing/pen';
import { featureLayer } from './feature-layer';
import { drawSymbol, SHAPES } from './symbols';

export default featureLayer({
  id: 'substreams',
  label: 'Segments and amendments',
  order: 65,
  tags: SUBSTREAM_TAGS,
  draw(scene, state) {
    const color = scene.colors.footprint;
    for (const { name, center, corners } of substreamsAt(state)) {
      const ring = scene.view.projectPath([...corners, ...corners.slice(0, 1)]);
      drawLines(scene, [ring], { color, width: 1, dash: [3, 4] });
      const anchor = center ?? corners[0];
      if (anchor) drawSymbol(scene, anchor, { shape: SHAPES.ring, color, label: name });
    }
  },
});
