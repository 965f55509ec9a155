import { describe, expect, it } from 'vitest';
import { PIDS } from '../../../synthetic/carriage';
import { mux } from '../../../synthetic/multiplex';
import { makeRecording } from '../../../synthetic/recording';
import { editUnits, startAtFrame } from '../../../synthetic/repackage';
import { bytesSource } from '../../formats/source/open-source';
import { indexSource } from '../../mission/ingest/index-source';
import { rowShownAt, stepFrom } from './positions';

const index = (multiplex) => indexSource(bytesSource('flight.ts', mux(multiplex)));

describe('with no video from 1 s to 4 s', async () => {
  const recording = await makeRecording({ frames: 150 });
  const mission = await index(
    editUnits(recording, PIDS.video, (unit) => (unit.frame >= 30 && unit.frame < 120 ? [] : unit)),
  );

  it('holds the last frame for a second, and then has none', () => {
    expect([1.9, 2.1, 3.9, 4].map((time) => rowShownAt(mission.frames, time))).toEqual([29, -1, -1, 30]);
  });

  it('steps by packets through the gap, in both directions', () => {
    expect(stepFrom(mission, 29 / 30, 1)).toBeCloseTo(2, 1);
    expect(stepFrom(mission, 3, 1)).toBeCloseTo(91 / 30);
    expect(stepFrom(mission, 4, -1)).toBeCloseTo(119 / 30);
    expect(stepFrom(mission, 119 / 30, 1)).toBeCloseTo(4);
  });

  it('has no step beyond either end', () => {
    expect([stepFrom(mission, 0, -1), stepFrom(mission, mission.end, 1)]).toEqual([undefined, undefined]);
  });
});

it('shows the first key frame for the moments before it', async () => {
  const { frames, start } = await index(startAtFrame(await makeRecording(), 12));
  expect(start).toBeLessThan(0);
  expect(frames.time(rowShownAt(frames, start))).toBe(0);
});
