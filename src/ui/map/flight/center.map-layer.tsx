import type { LayerSlot } from '../../slots';
import { drawCrosshair } from '../../drawing/pen';
import { useGeometryLayer } from './shown-geometry';

function FrameCenter() {
  useGeometryLayer((scene, { center }) => {
    if (center) drawCrosshair(scene, scene.view.project(center), scene.colors.center, 7);
  });
  return null;
}

export default {
  id: 'center',
  label: 'Frame centre',
  order: 73,
  visibility: 'on',
  Component: FrameCenter,
} satisfies LayerSlot;
