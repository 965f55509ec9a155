import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PIDS } from '../../../synthetic/carriage';
import { klvEventBox, packageMp4 } from '../../../synthetic/hls/packaging';
import { makeRecording } from '../../../synthetic/recording';
import { indexSource } from '../../mission/ingest/index-source';
import { concatBytes, fromHex, toHex } from '../bytes';
import { collectPes } from '../mpegts/collect-pes';
import { Demuxer } from '../mpegts/demuxer';
import { InputError } from '../problem';
import { bytesSource } from '../source/open-source';
import { mp4ToTransport } from './to-transport';

const recording = await makeRecording({ frames: 30, audio: 'aac' });
const { init, segments } = await packageMp4(recording, 30);
const segment = segments[0].parts[0];
const ascii = (text) => new TextEncoder().encode(text);

function pesOf(bytes, pid) {
  const found = [];
  const demuxer = new Demuxer();
  demuxer.listen(
    pid,
    collectPes((pes) => found.push(pes)),
  );
  demuxer.push(bytes);
  demuxer.flush();
  return found;
}

test.each(['h264', 'hevc'])('%s keeps its frames, their times and its key frame', async (video) => {
  const { init, segments } = await packageMp4(await makeRecording({ video, frames: 30 }), 30);
  const { frames, primary } = await indexSource(
    bytesSource('feed', mp4ToTransport(segments[0].parts[0], init)),
  );
  expect(frames.at(0)).toMatchObject({ codec: video, entry: 'closed' });
  const ticks = Array.from({ length: 30 }, (_, row) => row * 3000);
  expect(ticks.map((_, row) => frames.at(row).pts)).toEqual(ticks);
  expect(ticks.map((_, row) => primary.pts(row))).toEqual(ticks);
});

test('AAC gets back the ADTS headers that FFmpeg wrote', () => {
  const soundOf = (units) => toHex(concatBytes(units.map(({ payload }) => payload)));
  const original = recording.units.filter(({ pid }) => pid === PIDS.audio);
  expect(soundOf(pesOf(mp4ToTransport(segment, init), 0x101))).toBe(soundOf(original));
});

test('an event timed from 1970 in units of 100 ns loses no tick', () => {
  const seconds = 1_715_707_805n;
  const event = klvEventBox(recording.packets[0], 10_000_000, seconds * 10_000_000n + 1000n);
  expect(pesOf(mp4ToTransport(event, init), 0x201)[0].pts).toBe(Number((seconds * 90_000n + 9n) % 2n ** 33n));
});

test('each KLV stream gets a PID of its own, and other events are left out', () => {
  const [first, second] = ['KLV1:01FC', 'KLV2:01BD'].map((value) =>
    klvEventBox(recording.packets[0], 30, 0n, value),
  );
  const other = first.with(32, ascii('x')[0]);
  const bytes = mp4ToTransport(concatBytes([first, other, second]), init);
  expect([0x201, 0x202].map((pid) => pesOf(bytes, pid).length)).toEqual([1, 1]);
});

test('a version 0 event counts from the start of its segment', () => {
  const fields = [
    ascii('urn:misb:KLV:bin:1910.1\0KLV3:01FC\0'),
    fromHex('0000001E 00000006 00000000 00000000 AB'),
  ];
  const body = concatBytes([ascii('emsg'), [0, 0, 0, 0], ...fields]);
  const bytes = mp4ToTransport(concatBytes([[0, 0, 0, body.length + 4], body, segment]), init);
  expect(pesOf(bytes, 0x203)[0].pts).toBe(18_000);
});

test('video of another codec is refused by name', () => {
  const av1 = Buffer.from(Buffer.from(init).toString('latin1').replace('avc1', 'av01'), 'latin1');
  expect(() => mp4ToTransport(segment, av1)).toThrow('"av01"');
});

test('damage anywhere is passed over or refused in words', () => {
  const whole = concatBytes([init, segment]);
  const survives = fc.property(fc.nat(whole.length - 1), fc.nat(255), (at, value) => {
    const damaged = whole.with(at, value);
    try {
      expect(mp4ToTransport(damaged, damaged).length % 188).toBe(0);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
  });
  fc.assert(survives, { seed: 1, numRuns: 300 });
});
