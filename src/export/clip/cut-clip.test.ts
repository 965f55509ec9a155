import { expect, test } from 'vitest';
import { PIDS } from '../../../synthetic/carriage';
import { withPacketSize } from '../../../synthetic/damage';
import { missionOf, securitySet } from '../../../synthetic/export-text';
import { runFfmpeg } from '../../../synthetic/ffmpeg';
import { missionIdOf } from '../../../synthetic/flight';
import { mux } from '../../../synthetic/multiplex';
import { playWithFfmpeg } from '../../../synthetic/play';
import { makeRecording } from '../../../synthetic/recording';
import { combinePrograms, editUnits, jumpPts } from '../../../synthetic/repackage';
import { concatBytes } from '../../formats/bytes';
import { bytesSource } from '../../formats/source/open-source';
import { stateAt } from '../../mission/state';
import { cutClip } from './cut-clip';

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);
const itemAt = (mission, time, wanted) =>
  stateAt(mission, time).items.find(({ tag }) => tag === wanted)?.value;

async function cut(bytes, firstFrame, lastFrame) {
  const { content } = cutClip(bytesSource('flight.ts', bytes), await missionOf(bytes), {
    start: firstFrame / 30,
    end: lastFrame / 30,
  });
  const chunks = [];
  for await (const chunk of content) chunks.push(chunk);
  return concatBytes(chunks);
}

/** The Mission ID that goes with each frame of a clip. */
async function idsByFrame(clip) {
  const mission = await missionOf(clip);
  return range(0, mission.frames.count - 1).map((row) => itemAt(mission, mission.frames.time(row), 3));
}

test.each(['h264', 'h264-interlaced', 'h264-open-gop', 'hevc', 'mpeg2'])(
  'FFmpeg plays a clip of %s from the key frame before the stretch, with no frame missing',
  async (video) => {
    const shown = await playWithFfmpeg(await cut((await makeRecording({ video })).bytes, 40, 70));
    expect(shown.at(-1)).toBeGreaterThanOrEqual(70);
    expect(shown.at(-1)).toBeLessThan(74);
    expect(shown).toEqual(range(30, shown.at(-1)));
  },
);

test('a clip of intra refresh starts a period early, so that its stretch is whole', async () => {
  const shown = await playWithFfmpeg(
    await cut((await makeRecording({ video: 'h264-intra-refresh' })).bytes, 62, 70),
  );
  expect(shown.slice(-9)).toEqual(range(62, 70));
});

test('FFmpeg finds the KLV of exactly the clip’s frames, byte for byte', async () => {
  const { bytes, packets } = await makeRecording({ klv: 'async-with-pts' });
  const found = await runFfmpeg('-i input -map 0:d -c copy -f data'.split(' '), {
    input: await cut(bytes, 30, 59),
  });
  expect(Buffer.concat(packets.slice(30, 60)).equals(found)).toBe(true);
});

test.each([
  ['synchronous KLV', {}],
  ['KLV with no PTS', { klv: 'async' }],
  ['KLV that is sent 20 frames late', { klv: 'async', klvDelay: 20, stamps: true }],
  ['a PTS that wraps', { firstPts: 2 ** 33 - 40 * 3000 }],
  ['a PTS that jumps', {}, (recording) => mux(jumpPts(recording, 60, -500_000))],
  ['192-byte packets', {}, ({ bytes }) => withPacketSize(bytes, 192)],
  ['a second program', {}, (recording) => mux(combinePrograms(recording, recording))],
])('with %s, each frame of a clip keeps its packet', async (_, options, write = ({ bytes }) => bytes) => {
  const bytes = write(await makeRecording(options));
  const ids = await idsByFrame(await cut(bytes, 30, 89));
  expect(ids).toEqual((await idsByFrame(bytes)).slice(30));
  expect(ids).toHaveLength(60);
});

test('a marking that was sent only before the stretch holds in the clip', async () => {
  const { bytes } = await makeRecording({
    items: (items, { number }) => number === 5 && items.set(48, securitySet(4)),
  });
  const mission = await missionOf(await cut(bytes, 60, 89));
  expect(itemAt(mission, 0, 48)[1]).toBe(4);
  expect(itemAt(mission, 0, 3)).toBe(missionIdOf(60));
});

test('the sound stays', async () => {
  const clip = await cut((await makeRecording({ audio: 'aac' })).bytes, 30, 59);
  const samples = await runFfmpeg(`-i input -map i:${PIDS.audio} -f u8`.split(' '), { input: clip });
  expect(samples.length / 48_000).toBeCloseTo(1, 0);
});

test('a packet too long for one PES packet survives', async () => {
  const { packets } = await makeRecording({
    klv: 'async',
    video: 'none',
    frames: 3,
    items: (items) => items.set(200, { hex: 'AB'.repeat(140_000) }),
  });
  const { primary } = await missionOf(await cut(concatBytes(packets), 1, 2));
  expect(primary.count).toBe(2);
  expect(Buffer.from(primary.bytes(0)).equals(packets[1])).toBe(true);
});

test('a clip gets the parameter sets that its stream sent only at the start', async () => {
  const fromFirstSlice = (payload) =>
    payload.subarray(Buffer.from(payload).indexOf(Buffer.of(0, 0, 1, 0x65)));
  const once = editUnits(await makeRecording(), PIDS.video, (unit) =>
    unit.randomAccess && unit.frame > 0 ? { ...unit, payload: fromFirstSlice(unit.payload) } : unit,
  );
  expect(await playWithFfmpeg(await cut(mux(once), 60, 89))).toEqual(range(60, 89));
});

test.each(['sync', 'async'])(
  'with %s KLV, a value from 25 s before the clip holds and upsets no frame',
  async (klv) => {
    const { bytes } = await makeRecording({
      klv,
      rate: 2,
      gop: 10,
      items: (items, { number }) => number === 0 || items.delete(10),
    });
    const clip = await cut(bytes, 25 * 30, 29.5 * 30);
    const mission = await missionOf(clip);
    expect(itemAt(mission, 0, 10)).toBe('Test platform');
    expect(await idsByFrame(clip)).toEqual((await idsByFrame(bytes)).slice(50, 60));
    expect(mission.findings.map(({ code }) => code)).not.toContain('klv-pts-unusable');
  },
);
