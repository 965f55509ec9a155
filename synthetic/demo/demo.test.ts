import { readdirSync, readFileSync, statSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { checkGmti } from '../../src/export/gmti/check';
import { exportGmti } from '../../src/export/gmti/export-gmti';
import { bytesSource } from '../../src/formats/source/open-source';
import { projectionOf } from '../../src/mission/geometry/projection';
import { indexSource } from '../../src/mission/ingest/index-source';
import { stateAt } from '../../src/mission/state';
import { runFfmpeg } from '../ffmpeg';
import { placeOf } from './layout';
import { DAYLIGHT } from './orbit';
import { CONVOY, positionAt } from './traffic';

const FOLDER = new URL('../../public/demo/', import.meta.url);
const read = (name) => new Uint8Array(readFileSync(new URL(name, FOLDER)));
const sourceOf = (name) => bytesSource(name, read(name));
const { width, height } = DAYLIGHT;

let flight;
beforeAll(async () => (flight = await indexSource(sourceOf('flight.ts'))));

function pixelOf(place, seconds) {
  const [u, v] = projectionOf(stateAt(flight, seconds).geometry).toPicture(place);
  return [Math.floor(u * width), Math.floor(v * height)];
}

function boxesAt(seconds) {
  const toPixel = (number) => [(number - 1) % width, Math.floor((number - 1) / width)];
  const targets = stateAt(flight, seconds).items.find(({ tag }) => tag === 74).value[101];
  return targets.map((target) => [...toPixel(target[2]), ...toPixel(target[3])]);
}

const isInBox = ([x, y], [left, top, right, bottom]) => x >= left && x <= right && y >= top && y <= bottom;

test('the demo is at most 4 MB', () => {
  const sizes = readdirSync(FOLDER).map((name) => statSync(new URL(name, FOLDER)).size);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(4_000_000);
});

test('the flight and its GMTI have nothing wrong with them', async () => {
  expect(flight.frames.count).toBe(1500);
  expect(flight.findings).toEqual([]);
  expect((await checkGmti(sourceOf('flight.4607'))).findings).toEqual([]);
});

test('the SAR clip meets the threshold set of ST 1403', async () => {
  const { frames, findings } = await indexSource(sourceOf('sar.ts'));
  expect(frames.count).toBe(100);
  expect(findings).toEqual([]);
});

test('the metadata puts a truck where the picture shows its white trailer', async () => {
  const command = '-i input -frames:v 1 -pix_fmt rgb24 -f rawvideo';
  const picture = await runFfmpeg(command.split(' '), { input: read('flight.ts') });
  const [x, y] = pixelOf(placeOf(positionAt(CONVOY[1], 0)), 0);
  const at = 3 * ((y - 2) * width + x);
  expect(Math.min(...picture.subarray(at, at + 3))).toBeGreaterThan(180);
});

test('radar reports fall inside the boxes of the vehicles that the video tracks', async () => {
  let text = '';
  for await (const piece of exportGmti(sourceOf('flight.4607'), 'jsonl')) text += piece;
  const dwells = text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
    .filter(({ segment }) => segment === 'dwell');
  const hits = dwells.flatMap(({ time, targets }) => {
    const seconds = flight.timeAtUtc(Date.parse(time) * 1000);
    const dots = targets.map(({ position }) => pixelOf(position, seconds));
    return boxesAt(seconds).map((box) => dots.some((dot) => isInBox(dot, box)));
  });
  expect(hits.length).toBeGreaterThan(50);
  // The radar misses one vehicle in twenty.
  expect(hits.filter(Boolean).length / hits.length).toBeGreaterThan(0.85);
});
