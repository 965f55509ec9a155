import { describe, expect, it } from 'vitest';
import { makeRecording } from '../../../synthetic/recording';
import { concatBytes } from '../../formats/bytes';
import { bytesSource } from '../../formats/source/open-source';
import { Mission } from '../mission';
import { stateAt } from '../state';
import { recordingOrder } from './recording-order';
import { indexWithSidecar } from './sidecar';

async function open(video, packets) {
  const mission = new Mission();
  const updates = indexWithSidecar(bytesSource('v', video.bytes), bytesSource('k', concatBytes(packets)));
  for await (const { update } of updates) mission.apply(update);
  const { items, basis } = stateAt(mission, 1);
  return {
    basis,
    id: items.find(({ tag }) => tag === 3).value,
    codes: mission.findings.map(({ code }) => code),
    mission,
  };
}

describe('a separate KLV file', () => {
  it('is tied by the stamps in the pictures', async () => {
    const video = await makeRecording({ klv: 'none', stamps: true });
    expect(await open(video, video.packets.slice(10))).toMatchObject({ basis: 'frame-stamp', id: 'F00030' });
  });

  it('is aligned at the start where there are none, and says so', async () => {
    const video = await makeRecording({ klv: 'none' });
    const { id, codes, mission } = await open(video, video.packets);
    expect([id, mission.frames.count, mission.complete]).toEqual(['F00030', 90, true]);
    expect(codes).toContain('sidecar-aligned-at-start');
  });

  it('gives way to KLV in the video', async () => {
    const video = await makeRecording();
    const { id, codes } = await open(video, video.packets.slice(10));
    expect(id).toBe('F00030');
    expect(codes).toContain('sidecar-unused');
  });
});

describe('consecutive files', () => {
  const part = async (name, options) => bytesSource(name, (await makeRecording(options)).bytes);

  it('are ordered by their clocks', async () => {
    expect(
      await recordingOrder([
        await part('a', { video: 'none', firstFrame: 90 }),
        await part('b', { video: 'none' }),
      ]),
    ).toEqual([1, 0]);
  });

  it('are ordered by name, numbers as numbers, where they have no clock', async () => {
    expect(
      await recordingOrder([await part('part10', { klv: 'none' }), await part('part9', { klv: 'none' })]),
    ).toEqual([1, 0]);
  });
});
