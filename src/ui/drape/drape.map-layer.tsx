import { outlineOf } from '../../mission/geometry/outline';
import { projectionOf } from '../../mission/geometry/projection';
import { usePlayhead } from '../../store/playhead';
import { useCanvasLayer } from '../map/layers/use-canvas-layer';
import type { LayerSlot } from '../slots';
import { DRAPE_LAYER, useDrape } from './drape-store';
import { paintOnGround } from './paint-on-ground';
import { readPixels } from '../drawing/pixels';
import { useCanDrape } from './use-can-drape';

function DrapeLayer() {
  const opacity = useDrape((drape) => drape.opacity);
  useCanvasLayer(
    (scene) => {
      const { picture, state } = usePlayhead.getState();
      const projection = state?.geometry && projectionOf(state.geometry);
      const outline = state?.geometry && outlineOf(state.geometry);
      if (!picture || !projection || !outline) return;
      const pixels = (wanted: number) => {
        const width = Math.min(picture.width, Math.max(16, wanted));
        return readPixels(picture.image, width, Math.ceil((width * picture.height) / picture.width));
      };
      paintOnGround(scene, { ring: outline.ring, toPicture: projection.toPicture, pixels }, opacity);
    },
    { everyFrame: true },
  );
  return null;
}

export default {
  id: DRAPE_LAYER,
  label: 'Video frame',
  order: 22,
  visibility: 'off',
  useAvailable: useCanDrape,
  Component: DrapeLayer,
} satisfies LayerSlot;
