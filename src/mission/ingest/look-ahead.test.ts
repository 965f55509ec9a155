import { describe, expect, it } from 'vitest';
import { makeRecording } from '../../../synthetic/recording';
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

describe('looking ahead of the index', () => {
  const clip = (index) => makeRecording({ rate: 1, firstPts: 2 ** 33 - 2e7 + index * 90 * 90_000 });

  it('finds a time by PTS, across a wrap, with 30 s of held values before it', async () => {
    const clips = await Promise.all([...Array(60).keys()].map(clip));
    const { whole, plan, part } = await lookAhead(concatBytes(clips.map(({ bytes }) => bytes)), 1000);
    expect(plan.isEstimated).toBe(false);
    expect(part.start).toBeGreaterThan(900);
    expect(part.start).toBeLessThan(970);
    expect(part.frames.at(part.frames.rowAt(1000)).offset).toBe(whole.frames.at(1000).offset);
    expect(stateAt(part, 1000).items.find(({ tag }) => tag === 3).value).toBe('F00010');
  });

  it('says that times are estimates where the PTS jumps on the way', async () => {
    const { plan, part } = await lookAhead(concatBytes(Array(60).fill((await clip(0)).bytes)), 1000);
    expect(plan.isEstimated).toBe(true);
    expect(stateAt(part, 1000).age).toBeLessThan(1);
  });
});
