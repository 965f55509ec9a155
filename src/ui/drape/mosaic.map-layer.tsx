import { useCallback, useMemo } from 'react';
import { georeference } from '../../geo/georeference';
import type { Pixels } from '../../geo/warp';
import type { PaintSteps } from '../map/layers/sliced-painter';
import { useSlicedLayer } from '../map/layers/use-sliced-layer';
import type { LayerSlot } from '../slots';
import { MOSAIC_LAYER, useDrape, useMosaic, type BuiltMosaic } from './drape-store';
import { paintOnGround, type GroundImage } from './paint-on-ground';
import { canvasOf, readPixels } from '../drawing/pixels';

function groundImageOf({ pixels: full, placement }: BuiltMosaic): GroundImage {
  const { width, height } = full;
  const { toLonLat, toPixel } = georeference(placement, width)!;
  /** Each is half the size of the one before. */
  const levels: Pixels[] = [full];
  return {
    ring: [toLonLat(0, 0), toLonLat(width, 0), toLonLat(width, height), toLonLat(0, height)],
    toPicture(place) {
      const [column, row] = toPixel(place);
      return [column / width, row / height];
    },
    pixels(wanted) {
      const level = Math.max(0, Math.floor(Math.log2(Math.hypot(width, height) / Math.max(16, wanted))));
      while (levels.length <= level) {
        const last = levels.at(-1)!;
        levels.push(readPixels(canvasOf(last), Math.ceil(last.width / 2), Math.ceil(last.height / 2)));
      }
      return levels[level]!;
    },
  };
}

function MosaicLayer() {
  const mosaic = useMosaic((state) => state.mosaic);
  const opacity = useDrape((drape) => drape.opacity);
  const image = useMemo(() => mosaic && groundImageOf(mosaic), [mosaic]);
  const paint = useCallback<PaintSteps>(
    function* (scene) {
      if (image) yield* paintOnGround(scene, image);
    },
    [image],
  );
  useSlicedLayer(paint, opacity);
  return null;
}

export default {
  id: MOSAIC_LAYER,
  label: 'Mosaic',
  order: 12,
  visibility: 'on',
  useAvailable: () => useMosaic(({ mosaic }) => mosaic !== null),
  Component: MosaicLayer,
} satisfies LayerSlot;
