import { wrap } from 'comlink';
import type { SourceSpec } from '../formats/source/byte-source';
import type { TileSet } from '../formats/tiles/tile-set';
import type { ImageryService } from './imagery.worker';

/** Opens a GeoTIFF in a worker of its own, so that decoding it never holds up the video. */
export async function openImagery(spec: SourceSpec): Promise<TileSet> {
  const worker = new Worker(new URL('./imagery.worker.ts', import.meta.url), { type: 'module' });
  const service = wrap<ImageryService>(worker);
  const failed = new Promise<never>((_, reject) => {
    worker.onerror = () => reject(new Error('Part of the app could not be loaded. Reload the page.'));
  });
  try {
    return {
      ...(await Promise.race([service.open(spec), failed])),
      minZoom: 0,
      vectorLayers: null,
      tile: (zoom, x, y) => service.tile(zoom, x, y),
      close: () => worker.terminate(),
    };
  } catch (error) {
    worker.terminate();
    throw error;
  }
}
