import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PIDS } from '../../../../synthetic/carriage';
import { dropPackets, insertJunk, noise, withPacketSize } from '../../../../synthetic/damage';
import { mux } from '../../../../synthetic/multiplex';
import { makeRecording } from '../../../../synthetic/recording';
import { jumpPts, startAtFrame } from '../../../../synthetic/repackage';
import { hasShared, readShared } from '../../../../synthetic/shared-samples';
import { indexSource } from '../../../mission/ingest/index-source';
import { concatBytes } from '../../bytes';
import { pidOf } from '../../mpegts/packet';
import { bytesSource } from '../../source/open-source';
import { Segmenter } from './segmenter';

const recording = await makeRecording();

function cut(bytes, seconds = 1, chunkBytes = bytes.length) {
  const segments = [];
  const segmenter = new Segmenter(seconds, (segment) => segments.push(segment));
  for (let at = 0; at < bytes.length; at += chunkBytes) segmenter.push(bytes.subarray(at, at + chunkBytes));
  segmenter.flush();
  return segments;
}

const joined = (segments) => concatBytes(segments.map(({ bytes }) => bytes));
const durations = (segments) => segments.map(({ duration }) => Number(duration.toFixed(3)));
const isSame = (a, b) => Buffer.from(a).equals(b);
const index = (bytes) => indexSource(bytesSource('test', bytes));
const withoutTables = (bytes) => dropPackets(bytes, ({ pid }) => pid === 0 || pid === PIDS.programMap);

test('the segments, joined, are the source byte for byte, however it arrives', () => {
  const unchanged = fc.property(fc.integer({ min: 50, max: 20_000 }), (chunkBytes) => {
    const segments = cut(recording.bytes, 1, chunkBytes);
    expect(durations(segments)).toEqual([1, 1, 1]);
    expect(isSame(joined(segments), recording.bytes)).toBe(true);
  });
  fc.assert(unchanged, { seed: 1, numRuns: 15 });
});

test.each(['h264', 'hevc', 'mpeg2'])(
  'each segment of %s opens on its own with a key frame',
  async (video) => {
    const segments = cut((await makeRecording({ video })).bytes, 0.5);
    expect(segments.length).toBeGreaterThanOrEqual(3);
    for (const { bytes } of segments) {
      const { frames } = await index(bytes);
      const firstSent = Array.from({ length: frames.count }, (_, row) => frames.at(row)).sort(
        (a, b) => a.offset - b.offset,
      )[0];
      expect(firstSent.entry).not.toBe('none');
    }
  },
);

test('tables that are sent only once are repeated at the start of each segment', () => {
  const once = dropPackets(
    recording.bytes,
    ({ pid, indexInPid }) => pid <= PIDS.programMap && indexInPid > 0,
  );
  const segments = cut(once);
  expect(segments.map(({ bytes }) => [pidOf(bytes, 0), pidOf(bytes, 188)])).toEqual(
    Array(3).fill([0, PIDS.programMap]),
  );
  expect(isSame(withoutTables(joined(segments)), withoutTables(once))).toBe(true);
});

test('a wrap of the PTS is no discontinuity', async () => {
  const segments = cut((await makeRecording({ firstPts: 2 ** 33 - 120_000 })).bytes);
  expect(durations(segments)).toEqual([1, 1, 1]);
  expect(segments.some(({ discontinuity }) => discontinuity)).toBe(false);
});

test('a jump of the PTS ends a segment early and is tagged', () => {
  const segments = cut(mux(jumpPts(recording, 30, -9_000_000)), 2);
  expect(segments.map(({ discontinuity }) => discontinuity)).toEqual([false, true]);
  expect(durations(segments)).toEqual([1, 2]);
});

test('what comes before the first key frame is kept, for its KLV', () => {
  const bytes = mux(startAtFrame(recording, 12));
  expect(isSame(joined(cut(bytes)), bytes)).toBe(true);
});

test.each([
  ['192-byte packets', withPacketSize(recording.bytes, 192)],
  ['junk between packets', insertJunk(recording.bytes, ({ index }) => index % 50 === 25)],
])('%s come out as plain packets', (_, bytes) => {
  expect(isSame(joined(cut(bytes)), recording.bytes)).toBe(true);
});

test.each(['sync', 'async'])('%s KLV with no video is cut by its own clock', async (klv) => {
  const { bytes, packets } = await makeRecording({ video: 'none', klv });
  const segments = cut(bytes);
  expect(durations(segments).slice(0, -1)).toEqual(Array(3).fill(expect.closeTo(0.92, 1)));
  expect((await index(joined(segments))).packetCount).toBe(packets.length);
});

test('noise gives no segments', () => {
  expect(cut(noise(100_000))).toEqual([]);
});

test.skipIf(!hasShared).each([
  ['osh_uas.ts', 277],
  ['ddf_stream.ts', 81],
  ['foreman_klv.ts', 300],
])('%s keeps its %i packets', async (name, count) => {
  const segments = cut(readShared(`samples/public/${name}`));
  expect((await index(joined(segments))).packetCount).toBe(count);
});
