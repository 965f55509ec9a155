import fc from 'fast-check';
import { zipSync } from 'fflate';
import { fromArrayBuffer } from 'geotiff';
import { describe, expect, it } from 'vitest';
import { dtedFile, geoTiffFile, hgtFile } from '../../../synthetic/elevation';
import { hasShared, readShared } from '../../../synthetic/shared-samples';
import { ElevationTile } from '../../geo/elevation-model';
import { georeference } from '../../geo/georeference';
import { InputError } from '../problem';
import { readGeoTiffElevation } from './geotiff-elevation';
import { isElevation, readElevation } from './read-elevation';

/** A plane through the tile at 39° N, 106° W that dips below sea level, with one void. */
const plane = (lon, lat) =>
  Math.hypot(lon + 105.9, lat - 39.9) < 0.03 ? NaN : 2400 * (lon + 106) + 1200 * (lat - 39) - 500;
const TIFF = { west: -106, north: 40, step: 0.01, size: 100 };
const HGT = hgtFile(-106, 39, plane);

const fileOf = (name, bytes) => ({
  name,
  size: bytes.length,
  head: bytes.subarray(0, 4096),
  blob: async () => new Blob([bytes]),
});
const tileOf = (grid) => new ElevationTile('', grid, georeference(grid.placement, grid.width));
const heightIn = (grid, lon, lat) => tileOf(grid).sample(lon, lat, 0);
const read = (name, bytes) => readElevation(fileOf(name, bytes));

describe.each([
  ['DTED', 'anything.bin', dtedFile(-106, 39, plane)],
  ['SRTM', 'n39w106.SRTMGL3 (1).dat', HGT],
  ['zipped SRTM', 'download.zip', zipSync({ 'N39W106.hgt': HGT }, { level: 0 })],
  ['GeoTIFF', 'dem', geoTiffFile(TIFF, plane)],
  [
    'GeoTIFF with a no-data value',
    'dem',
    geoTiffFile({ ...TIFF, tags: { GDAL_NODATA: '7777' } }, (...at) => plane(...at) || 7777),
  ],
  [
    'GeoTIFF in feet',
    'dem',
    geoTiffFile({ ...TIFF, tags: { VerticalUnitsGeoKey: 9002 } }, (...at) => plane(...at) / 0.3048),
  ],
  [
    'GeoTIFF tied to the centre of a pixel',
    'dem',
    geoTiffFile(
      { ...TIFF, tags: { GTRasterTypeGeoKey: 2, ModelTiepoint: [0, 0, 0, -105.995, 39.995, 0] } },
      plane,
    ),
  ],
])('%s', (_, name, bytes) => {
  it('is known by its content, and gives its heights and voids in the right places', async () => {
    expect(await isElevation(fileOf(name, bytes))).toBe(true);
    const grid = await read(name, bytes);
    for (const place of [
      [-105.3217, 39.2345],
      [-105.97, 39.0123],
    ]) {
      expect(heightIn(grid, ...place)).toBeCloseTo(plane(...place), 1);
    }
    expect(heightIn(grid, -105.9, 39.9)).toBeNaN();
    expect(heightIn(grid, -104.9, 39.5)).toBeNaN();
    expect(grid).toMatchObject({ datum: 'sea-level', warnings: [] });
  });
});

describe('GeoTIFF', () => {
  it('of imagery is not elevation, but unsigned heights are', async () => {
    const fine = { west: 10, north: 50, step: 0.00001, size: 50 };
    const kindOf = (Samples, surface) => isElevation(fileOf('', geoTiffFile({ ...fine, Samples }, surface)));
    const speckle = (lon) => 600 + 500 * Math.sin(lon * 1e6);
    expect(await kindOf(Uint8Array, () => 100)).toBe(false);
    expect(await kindOf(Uint16Array, speckle)).toBe(false);
    expect(await kindOf(Uint16Array, (lon) => 300 + (lon - 10) * 10_000)).toBe(true);
  });

  it('may give heights above the ellipsoid', async () => {
    const bytes = geoTiffFile({ ...TIFF, tags: { VerticalCSTypeGeoKey: 4979 } }, plane);
    expect((await read('', bytes)).datum).toBe('ellipsoid');
  });

  it('is thinned in place when it is large, and says so', async () => {
    const tiff = await fromArrayBuffer(geoTiffFile(TIFF, plane).buffer);
    const grid = await readGeoTiffElevation(await tiff.getImage(), 2000);
    expect(grid).toMatchObject({ width: 34, warnings: [expect.stringMatching(/one post in 3/)] });
    expect(heightIn(grid, -105.3217, 39.2345)).toBeCloseTo(plane(-105.3217, 39.2345), 1);
  });

  it('that is cut short is refused', async () => {
    await expect(read('', geoTiffFile(TIFF, plane).slice(0, 9000))).rejects.toThrow(/cut short/);
  });
});

describe('damaged DTED', () => {
  it('keeps the columns that are whole', async () => {
    const bytes = dtedFile(-106, 39, plane).slice(0, 3428 + 100 * 254 + 9);
    bytes[3428 + 60 * 254 + 20] ^= 1;
    const grid = await read('', bytes);
    expect(grid.warnings.join()).toMatch(/cut short after 100 of 121.*fails in 1 of 121/);
    expect(heightIn(grid, -105.5, 39.5)).toBeNaN();
    expect(heightIn(grid, -105.75, 39.5)).toBeCloseTo(700);
  });

  it('is read or refused, whatever its header holds', async () => {
    const edits = fc.array(fc.tuple(fc.integer({ min: 4, max: 54 }), fc.integer({ min: 32, max: 90 })), {
      maxLength: 3,
    });
    const sound = dtedFile(-106, 39, plane);
    await fc.assert(
      fc.asyncProperty(edits, async (changes) => {
        const bytes = sound.slice();
        for (const [at, byte] of changes) bytes[at] = byte;
        const result = await read('', bytes).catch((error) => error);
        return result instanceof InputError || result.heights.length === result.width * result.height;
      }),
      { seed: 1 },
    );
  });
});

describe('SRTM', () => {
  it('asks for a name that gives its place', () =>
    expect(read('hills.hgt', HGT)).rejects.toThrow(/N39W106\.hgt/));

  it('that is cut short is still known, and refused', async () => {
    const file = fileOf('N39W106.hgt', HGT.subarray(0, 100_000));
    expect(await isElevation(file)).toBe(true);
    await expect(readElevation(file)).rejects.toThrow(/cut short/);
  });

  it('is not mistaken for other bytes of its size', async () => {
    expect(await isElevation(fileOf('N39W106.hgt', new Uint8Array(HGT.length).fill(0x47)))).toBe(false);
  });
});

// The heights are from GDAL's gdallocationinfo.
describe.skipIf(!hasShared)('real files', () => {
  it('DTED of São Tomé', async () => {
    const tile = tileOf(await read('', readShared('samples/public/n00_e006.dt1')));
    expect(tile).toMatchObject({ lowest: -7, highest: 1979, voids: 4072 });
    expect(tile.sample(6.6, 0.3, 0)).toBeCloseTo(1078, 1);
  });

  it('GeoTIFF of Oregon', async () => {
    const grid = await read('', readShared('samples/public/dem_wgs84.tif'));
    expect(heightIn(grid, -120.803823423, 45.413053747)).toBeCloseTo(741, 1);
  });
});
