import { describe, expect, it } from 'vitest';
import { mux } from '../../../synthetic/multiplex';
import { makeRecording } from '../../../synthetic/recording';
import { jumpPts } from '../../../synthetic/repackage';
import { concatBytes } from '../../formats/bytes';
import { bytesSource } from '../../formats/source/open-source';
import { stateAt } from '../state';
import { indexSource } from './index-source';
import { planLookAhead } from './look-ahead';

async function lookAhead(bytes, time) {
  const source = bytesSource('long', bytes);
  const whole = await indexSource(source);
  const plan = await planLookAhead(source, whole.frames.at(60), time);
  return { whole, plan, part: await indexSource(source, plan) };
}

const clip = await makeRecording({ rate: 1, firstPts: 2 ** 33 - 2e7 });

describe('looking ahead of the index', () => {
  it('finds a time by PTS, across a wrap, with 30 s of held values before it', async () => {
    const clips = Array.from({ length: 60 }, (_, index) => jumpPts(clip, 0, index * 90 * 90_000));
    const { whole, plan, part } = await lookAhead(mux(...clips), 1000);
    expect(plan.isEstimated).toBe(false);
    expect(part.start).toBeGreaterThan(900);
    expect(part.start).toBeLessThan(970);
    expect(part.frames.at(part.frames.rowAt(1000)).offset).toBe(whole.frames.at(1000).offset);
    expect(stateAt(part, 1000).items.find(({ tag }) => tag === 3).value).toBe('F00010');
  });

  it('says that times are estimates where the PTS jumps on the way', async () => {
    const { plan, part } = await lookAhead(concatBytes(Array(60).fill(clip.bytes)), 1000);
    expect(plan.isEstimated).toBe(true);
    expect(stateAt(part, 1000).age).toBeLessThan(1);
  });
});
