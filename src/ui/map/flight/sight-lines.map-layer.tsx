import type { LonLat } from '../../../geo/position';
import type { LayerSlot } from '../../slots';
import { drawLines } from '../../drawing/pen';
import { useGeometryLayer } from './shown-geometry';

function SightLines() {
  useGeometryLayer((scene, { sensor, center, corners }, current) => {
    if (!sensor || !current) return;
    const linesTo = (places: (LonLat | null)[]) =>
      places.flatMap((place) => (place ? [scene.view.projectPath([sensor, place])] : []));
    drawLines(scene, linesTo(corners), {
      color: scene.colors.footprint,
      width: 1,
      opacity: 0.35,
      halo: false,
    });
    drawLines(scene, linesTo([center]), { color: scene.colors.center, width: 1, opacity: 0.6, halo: false });
  });
  return null;
}

export default {
  id: 'sight-lines',
  label: 'Sight lines',
  order: 71,
  visibility: 'on',
  Component: SightLines,
} satisfies LayerSlot;
