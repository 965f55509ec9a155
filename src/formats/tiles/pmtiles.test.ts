import { describe, expect, it } from 'vitest';
import { filledVectorTile, pmTiles, png } from '../../../synthetic/map-files';
import { bytesSource } from '../source/open-source';
import { openPmTiles } from './pmtiles';

const open = (bytes) => openPmTiles(bytesSource('a.pmtiles', bytes));
const TILE = png([1, 2, 3]);

describe('openPmTiles', () => {
  it('gives the tiles of a raster archive', async () => {
    const tiles = await open(pmTiles(TILE));
    expect(tiles).toMatchObject({ bounds: [-180, -85, 180, 85], maxZoom: 14, vectorLayers: null });
    expect(new Uint8Array(await tiles.tile(9, 100, 200))).toEqual(TILE);
    expect(await tiles.tile(15, 0, 0)).toBeNull();
  });

  it('names the layers of a vector archive', async () => {
    expect((await open(pmTiles(filledVectorTile('water'), 'water'))).vectorLayers).toEqual(['water']);
  });

  it.each([20, 130, -1])('refuses one that ends at byte %i', async (end) => {
    await expect(open(pmTiles(TILE).slice(0, end))).rejects.toThrow(/damaged|cut short/);
  });
});
