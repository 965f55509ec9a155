import { describe, expect, it } from 'vitest';
import { imageryTiff } from '../../../synthetic/map-files';
import { bytesSource } from '../../formats/source/open-source';
import { Imagery } from './imagery';

const open = (bytes) => Imagery.open(bytesSource('a.tif', bytes));
/** Each pixel's colour is its own column and row. */
const GRID = { epsg: 4326, origin: [-105.1, 39.8], pixel: 0.001, size: 200, samples: (x, y) => [x, y, 7] };

async function colorAt(imagery, lon, lat, zoom = imagery.maxZoom) {
  const x = (lon / 360 + 0.5) * 2 ** zoom;
  const y = (0.5 - Math.log(Math.tan(Math.PI / 4 + (lat * Math.PI) / 360)) / (2 * Math.PI)) * 2 ** zoom;
  const tile = await imagery.tile(zoom, Math.floor(x), Math.floor(y));
  const at = 4 * (Math.floor((y % 1) * 256) * 256 + Math.floor((x % 1) * 256));
  return tile && [...tile.subarray(at, at + 4)];
}

describe('Imagery', () => {
  it('puts each pixel in its place', async () => {
    const imagery = await open(imageryTiff(GRID));
    expect(imagery.bounds).toEqual([-105.1, 39.6, -104.9, 39.8].map((degrees) => expect.closeTo(degrees, 9)));
    expect(await colorAt(imagery, -105.0195, 39.7395, 14)).toEqual([80, 60, 7, 255]);
  });

  it('stretches 16 bits over the range that they use', async () => {
    const samples = (x) => [x < 50 ? 1000 : x < 150 ? 1400 : 2000];
    const imagery = await open(imageryTiff({ ...GRID, Samples: Uint16Array, samples }));
    const greys = await Promise.all(
      [-105.08, -105, -104.92].map(async (lon) => (await colorAt(imagery, lon, 39.7))[0]),
    );
    expect(greys).toEqual([0, 0.4 * 255, 255]);
  });

  it('reprojects UTM', async () => {
    // GeographicLib puts 39.74°N 105.02°W at 498286.349, 4398900.602 in zone 13.
    const imagery = await open(
      imageryTiff({ ...GRID, epsg: 32613, origin: [498_001, 4_399_505], pixel: 10 }),
    );
    expect(await colorAt(imagery, -105.02, 39.74, 17)).toEqual([28, 60, 7, 255]);
  });

  it('reads the file again for more detail than its preview has', async () => {
    const samples = (x) => [x % 2 ? 200 : 100];
    const imagery = await open(imageryTiff({ ...GRID, pixel: 0.0001, size: 4100, rows: 8, samples }));
    expect(await colorAt(imagery, -105.09985, 39.79975, 17)).toEqual([200, 200, 200, 255]);
    expect(await colorAt(imagery, -105.09975, 39.79975, 17)).toEqual([100, 100, 100, 255]);
  });

  it('carries on across 180°', async () => {
    const imagery = await open(imageryTiff({ ...GRID, origin: [179.9, 52] }));
    expect(await colorAt(imagery, -179.9495, 51.9895, 14)).toEqual([150, 10, 7, 255]);
  });

  it('is clear outside the image and where it has no data', async () => {
    const imagery = await open(imageryTiff({ ...GRID, noData: 0, samples: (x) => [x < 100 ? 0 : 90] }));
    expect(await colorAt(imagery, -105.05, 39.7)).toEqual([0, 0, 0, 0]);
    expect(await colorAt(imagery, -104.95, 39.7)).toEqual([90, 90, 90, 255]);
    expect(await colorAt(imagery, 10, 10)).toBeNull();
  });

  it('refuses a system that it does not know, by its code', async () => {
    await expect(open(imageryTiff({ ...GRID, epsg: 27700 }))).rejects.toThrow('EPSG:27700');
  });

  it('refuses coordinates that are not on the earth', async () => {
    const tiff = imageryTiff({ ...GRID, epsg: 32613, origin: [1e30, 0], pixel: 10 });
    await expect(open(tiff)).rejects.toThrow('not on the earth');
  });

  it('refuses a file that is cut short', async () => {
    await expect(open(imageryTiff(GRID).slice(0, 5000))).rejects.toThrow('cut short');
  });
});
