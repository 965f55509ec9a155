import { expect, test } from 'vitest';
import { readBars } from './bars';
import { groundPoint, metresBetween } from './camera';
import { ENCODINGS } from './clip';
import { runFfmpeg } from './ffmpeg';
import { trueFrame } from './flight';
import { playWithFfmpeg } from './play';
import { makeRecording } from './recording';

const ALL_FRAMES = Array.from({ length: 90 }, (_, frame) => frame);

test.each(Object.keys(ENCODINGS))('FFmpeg sees every frame number in time-stamped %s', async (video) => {
  const { bytes } = await makeRecording({ video, stamps: true });
  expect(await playWithFfmpeg(bytes)).toEqual(ALL_FRAMES);
});

test('FFmpeg finds the KLV packets unchanged', async () => {
  const { bytes, packets } = await makeRecording({ klv: 'async-with-pts' });
  const found = await runFfmpeg('-i input -map 0:d -c copy -f data'.split(' '), { input: bytes });
  expect(Buffer.concat(packets).equals(found)).toBe(true);
});

test('a picture that is not made of bars has no frame number', () => {
  expect(readBars(new Uint8Array(96 * 4))).toBeNull();
});

test('a camera that looks down at 45° sees the ground as far away as it is high', () => {
  const level = { heading: 90, pitch: 0, roll: 0, azimuth: 0, elevation: -45, sensorRoll: 0 };
  const pose = { ...trueFrame(0).pose, ...level, position: [0, 0, 100] };
  const metresPerDegree = (6378137 * Math.PI) / 180;
  expect(metresBetween(groundPoint(pose, 0.5, 0.5, 0), [100 / metresPerDegree, 0])).toBeLessThan(0.01);
});
