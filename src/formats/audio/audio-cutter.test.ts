import { expect, it } from 'vitest';
import { PIDS } from '../../../synthetic/carriage';
import { makeRecording } from '../../../synthetic/recording';
import { cutAudio } from './audio-cutter';

it.each(['aac', 'mp2'])(
  'gives %s from just before a span to just after it, across a PTS wrap',
  async (audio) => {
    const { bytes, frames, units } = await makeRecording({ audio, firstPts: 2 ** 33 - 135_000 });
    const coded = cutAudio(bytes, { pid: PIDS.audio, pts: frames[30].pts, seconds: 1 });
    const bytesPerSecond =
      units.reduce((sum, unit) => sum + (unit.pid === PIDS.audio ? unit.payload.length : 0), 0) / 3;
    expect(coded.start).toBeCloseTo(-0.17, 1);
    expect(coded.bytes.length / bytesPerSecond).toBeCloseTo(1.33, 0.7);
    expect(coded.bytes[0]).toBe(0xff);
  },
);

it('gives nothing for a span with no audio', async () => {
  const { bytes, frames } = await makeRecording({ audio: 'aac' });
  expect(cutAudio(bytes, { pid: PIDS.audio, pts: frames[0].pts + 900_000, seconds: 1 })).toBeNull();
});
