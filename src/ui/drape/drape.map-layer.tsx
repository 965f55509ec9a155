import { outlineOf } from '../../mission/geometry/outline';
import { projectionOf } from '../../mission/geometry/projection';
import { usePlayhead } from '../../store/playhead';
import { currentGeometry } from '../drawing/staleness';
import { runToEnd } from '../map/layers/sliced-painter';
import { useCanvasLayer } from '../map/layers/use-canvas-layer';
import type { LayerSlot } from '../slots';
import { DRAPE_LAYER, useDrape } from './drape-store';
import { paintOnGround } from './paint-on-ground';
import { readPixels } from '../drawing/pixels';
import { useCanDrape } from './use-can-drape';

/** Each frame is draped before it is shown, so there is no time for more. */
const MOST_PIXELS = { playing: 80_000, paused: 320_000 };

function DrapeLayer() {
  const opacity = useDrape((drape) => drape.opacity);
  useCanvasLayer(
    (scene) => {
      const { picture, state, playing } = usePlayhead.getState();
      const geometry = currentGeometry(state);
      const projection = geometry && projectionOf(geometry);
      const outline = geometry && outlineOf(geometry);
      if (!picture || !projection || !outline) return;
      const pixels = (wanted: number) => {
        const width = Math.min(picture.width, Math.max(16, wanted));
        return readPixels(picture.image, width, Math.ceil((width * picture.height) / picture.width));
      };
      const image = { ring: outline.ring, toPicture: projection.toPicture, pixels };
      scene.context.globalAlpha = opacity;
      runToEnd(paintOnGround(scene, image, playing ? MOST_PIXELS.playing : MOST_PIXELS.paused));
    },
    { everyFrame: true },
  );
  return null;
}

export default {
  id: DRAPE_LAYER,
  label: 'Draped frame',
  order: 22,
  visibility: 'off',
  useAvailable: useCanDrape,
  Component: DrapeLayer,
} satisfies LayerSlot;
