import { weatherStationsAt } from '../../mission/weather';
import { formatNumber } from '../format/numbers';
import { featureLayer } from './feature-layer';
import { drawSymbol, SHAPES } from './symbols';

const TEMPERATURE_TAG = 16;

export default featureLayer({
  id: 'weather-stations',
  label: 'Weather stations',
  order: 62,
  tags: [],
  standalone: 'ST0809',
  draw(scene, { mission, time }) {
    for (const { name, position, items } of weatherStationsAt(mission, time)) {
      const celsius = items.find(({ tag }) => tag === TEMPERATURE_TAG)?.value;
      const label = typeof celsius === 'number' ? `${formatNumber(celsius)} °C` : (name ?? 'Weather');
      if (position) drawSymbol(scene, position, { shape: SHAPES.mast, color: scene.colors.accent, label });
    }
  },
});
