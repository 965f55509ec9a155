import { targetLocationAt } from '../../mission/features/places';
import { strokePath } from '../drawing/pen';
import { featureLayer } from './feature-layer';
import { drawSymbol, SHAPES } from './symbols';

/** A smaller error circle would be lost in the symbol, and a larger one far outside the view. */
const ERROR_PIXELS = [12, 4000] as const;

export default featureLayer({
  id: 'target-location',
  label: 'Reported target location',
  order: 68,
  tags: [40],
  draw(scene, state) {
    const target = targetLocationAt(state);
    if (!target) return;
    const { context, view, colors } = scene;
    const radius = (target.error ?? 0) / view.metresPerPixel;
    if (radius > ERROR_PIXELS[0] && radius < ERROR_PIXELS[1]) {
      context.beginPath();
      context.arc(...view.project(target.position), radius, 0, 2 * Math.PI);
      strokePath(scene, { color: colors.target, width: 1, dash: [4, 4] });
    }
    drawSymbol(scene, target.position, {
      shape: SHAPES.reticle,
      color: colors.target,
      label: target.id ?? 'Target',
    });
  },
});
