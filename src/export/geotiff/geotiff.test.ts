import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fromArrayBuffer } from 'geotiff';
import { describe, expect, it, onTestFinished } from 'vitest';
import { groundPoint, offsetPlace } from '../../../synthetic/camera';
import { solvedFlight } from '../../../synthetic/solved-flight';
import { concatBytes } from '../../formats/bytes';
import { encodeGeoTiff } from './encode';
import { Mosaic, mosaicTimes } from './mosaic';

const SIZE = { width: 250, height: 140 };
const MARKING = 'SECRET//REL TO <A & B> ÅÉ';

/** Red is the column and green the row, so that each pixel says where it came from. */
function frameOf(blue) {
  const { width, height } = SIZE;
  const pixel = (i) => [i % width, Math.floor(i / width), blue, 255];
  return {
    ...SIZE,
    data: Uint8ClampedArray.from(Array.from({ length: width * height }, (_, i) => pixel(i)).flat()),
  };
}

async function mosaicOf(flight) {
  const { truth, geometries } = await solvedFlight(flight);
  const mosaic = Mosaic.around(geometries, SIZE);
  for (const [i, geometry] of geometries.entries()) await mosaic.add(frameOf(i), geometry);
  const colorAt = (place) => {
    const [column, row] = mosaic.georeference.toPixel(place).map(Math.floor);
    const at = (row * mosaic.pixels.width + column) * 4;
    return [...mosaic.pixels.data.subarray(at, at + 4)];
  };
  const seenAt = (frame, column, row) =>
    groundPoint(truth[frame].pose, (column + 0.5) / SIZE.width, (row + 0.5) / SIZE.height, 1600);
  return { mosaic, colorAt, seenAt };
}

function expectFrom([red, green, , alpha], column, row) {
  expect(Math.hypot(red - column, green - row)).toBeLessThan(1.5);
  expect(alpha).toBe(255);
}

const encode = async ({ pixels, placement }) =>
  concatBytes(await encodeGeoTiff({ pixels, placement, marking: MARKING, notes: { SOURCE: 'a.ts' } }));

describe('a mosaic', () => {
  it.each([[[-105.02, 39.74]], [[-179.947, -51.9]], [[30, 89.99]]])(
    'puts each pixel on its ground near %j',
    async (origin) => {
      const { colorAt, seenAt } = await mosaicOf({ origin });
      for (const pixel of [
        [10, 10],
        [125, 70],
        [240, 130],
      ])
        expectFrom(colorAt(seenAt(0, ...pixel)), ...pixel);
    },
  );

  it('takes the sharper view where two overlap, and is clear where there is none', async () => {
    const still = { position: [10, 50, 4000], heading: 30, azimuth: 0, elevation: -60 };
    const pose = (_, number) => ({
      ...still,
      horizontalFov: 6 + 6 * number,
      verticalFov: 3.4 + 3.4 * number,
    });
    const { mosaic, colorAt, seenAt } = await mosaicOf({ frames: 2, pose });
    expect(colorAt(seenAt(0, 125, 70))[2]).toBe(0);
    expect(colorAt(seenAt(1, 10, 10))[2]).toBe(1);
    expect(colorAt(offsetPlace([...mosaic.georeference.toLonLat(0, 0), 0], 5, -5))[3]).toBe(0);
  });

  it('takes few frames of a steady view and many of a sweep', async () => {
    const steady = () => ({ position: [10, 50, 4000], heading: 0, azimuth: 0, elevation: -60 });
    const timesOf = async (pose) =>
      mosaicTimes((await solvedFlight({ frames: 90, pose })).channel, { start: 0, end: 2.9 });
    expect((await timesOf(steady)).length).toBeLessThan(4);
    expect((await timesOf()).length).toBeGreaterThan(8);
  });
});

describe('a GeoTIFF', () => {
  it('is read back by geotiff.js with its pixels, place and marking', async () => {
    const { mosaic } = await mosaicOf();
    const image = await (await fromArrayBuffer((await encode(mosaic)).buffer)).getImage();
    const [west, step, , north] = mosaic.placement.transform;
    expect(image.getGeoKeys().ProjectedCSTypeGeoKey).toBe(32613);
    expect([image.getOrigin(), image.getResolution()]).toMatchObject([
      [west, north, 0],
      [step, -step, 0],
    ]);
    expect(await image.getFileDirectory().loadValue('ImageDescription')).toContain('SECRET//REL TO <A & B>');
    expect(
      Buffer.from(await image.readRasters({ interleave: true })).equals(Buffer.from(mosaic.pixels.data)),
    ).toBe(true);
  });

  it.skipIf(spawnSync('gdalinfo', ['--version']).error)('is put in the right place by GDAL', async () => {
    const { mosaic, seenAt } = await mosaicOf();
    const folder = mkdtempSync(join(tmpdir(), 'groundtrack-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const path = join(folder, 'frame.tif');
    writeFileSync(path, await encode(mosaic));
    const run = (...command) => execFileSync(command[0], command.slice(1).map(String), { encoding: 'utf8' });
    expect(JSON.parse(run('gdalinfo', '-json', path)).metadata[''].SECURITY_MARKING).toBe(MARKING);
    const color = run('gdallocationinfo', '-valonly', '-wgs84', path, ...seenAt(0, 40, 100).slice(0, 2));
    expectFrom(color.trim().split('\n').map(Number), 40, 100);
  });
});
