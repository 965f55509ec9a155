// PMTiles and GeoTIFF imagery.
import { bytesSource } from '../../src/formats/source/open-source';
import { isTiff } from '../../src/formats/signatures';
import { openPmTiles } from '../../src/formats/tiles/pmtiles';
import { Imagery } from '../../src/mission/imagery/imagery';
import { filledVectorTile, imageryTiff, type ImageryOptions, pmTiles, png } from '../../synthetic/map-files';
import type { FuzzTarget } from '../target';

const IMAGE: ImageryOptions = {
  epsg: 4326,
  origin: [10, 50],
  pixel: 0.1,
  size: 12,
  samples: (x, y) => [x, y, 9],
};

export const target: FuzzTarget = {
  seeds: () => [
    pmTiles(png([1, 2, 3])),
    pmTiles(filledVectorTile('water'), 'water'),
    imageryTiff(IMAGE),
    imageryTiff({ ...IMAGE, epsg: 32632, origin: [5e5, 5e6], pixel: 100, noData: 0, samples: (x) => [x] }),
  ],

  async read(bytes) {
    const source = bytesSource('input', bytes);
    const tiles = await (isTiff(bytes) ? Imagery.open(source) : openPmTiles(source));
    if (![...tiles.bounds, tiles.maxZoom].every(Number.isFinite))
      throw new Error(`The bounds are ${tiles.bounds}.`);
    if (tiles instanceof Imagery) await tiles.tile(4, 8, 5);
  },
};
