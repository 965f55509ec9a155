import * as v from 'valibot';
import { create } from 'zustand';
import type { GeoTiffImage } from '../../export/geotiff/encode';
import { onNextRecording } from '../../store/on-next-recording';
import { createPreferences } from '../../store/preferences';

export const DRAPE_LAYER = 'drape';
export const MOSAIC_LAYER = 'mosaic';

export const useDrape = createPreferences('drape', {
  opacity: v.fallback(v.pipe(v.number(), v.minValue(0), v.maxValue(1)), 0.9),
});

export interface BuiltMosaic extends GeoTiffImage {
  frames: number;
}

interface MosaicState {
  mosaic: BuiltMosaic | null;
  /** Building or saving, while it lasts. `fraction` is null where it cannot be told. */
  job: { label: string; fraction: number | null; cancel(): void } | null;
}

export const useMosaic = create<MosaicState>(() => ({ mosaic: null, job: null }));

export function removeMosaic(): void {
  useMosaic.getState().job?.cancel();
  useMosaic.setState({ mosaic: null });
}

onNextRecording(removeMosaic);
