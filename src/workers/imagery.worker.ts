import { expose, transfer } from 'comlink';
import type { SourceSpec } from '../formats/source/byte-source';
import { openSource } from '../formats/source/open-source';
import { Imagery, TILE_PIXELS } from '../mission/imagery/imagery';

let imagery: Imagery;

const service = {
  async open(spec: SourceSpec) {
    imagery = await Imagery.open(await openSource(spec));
    return { bounds: imagery.bounds, maxZoom: imagery.maxZoom };
  },
  async tile(zoom: number, x: number, y: number) {
    const pixels = await imagery.tile(zoom, x, y);
    const bitmap = pixels && (await createImageBitmap(new ImageData(pixels, TILE_PIXELS)));
    return bitmap && transfer(bitmap, [bitmap]);
  },
};

export type ImageryService = typeof service;

expose(service);
