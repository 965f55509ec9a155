import { expect, it } from 'vitest';
import { makeRecording } from '../../../synthetic/recording';
import { bytesSource } from '../../formats/source/open-source';
import { indexSource } from '../../mission/ingest/index-source';
import { PlayClock } from './play-clock';

const { frames } = await indexSource(bytesSource('flight.ts', (await makeRecording()).bytes));
const at60Hz = (seconds) => Array.from({ length: 60 * seconds + 1 }, (_, tick) => (1000 * tick) / 60);

/** The row that is due after each tick. */
function play(speed, ticks, isReady = () => true) {
  const clock = Object.assign(new PlayClock(), { speed });
  let time = 0;
  return ticks.map((now) => clock.rowAt(frames, (time = clock.advance(frames, time, now, isReady))));
}

it.each([0.25, 1, 2, 8])('keeps to the wall clock at %s×', (speed) => {
  expect(play(speed, at60Hz(Math.min(4, 2 / speed))).at(-1)).toBe(30 * Math.min(4 * speed, 2));
});

it('makes up for a late animation frame without leaving a picture out', () => {
  const rows = play(
    1,
    at60Hz(1).filter((now) => now < 200 || now > 300),
  );
  expect([...new Set(rows)]).toEqual([...Array(31).keys()]);
});

it('waits at a picture that is still being decoded', () => {
  expect(play(1, at60Hz(1), (row) => row < 10).at(-1)).toBe(10);
});

it('goes by key frames when the decoder cannot keep up with a high speed', () => {
  const rows = play(4, at60Hz(1), (row) => row % 30 === 0);
  expect([...new Set(rows)].slice(0, 4)).toEqual([0, 1, 30, 60]);
});

it('does not leap ahead after the tab was hidden', () => {
  expect(play(1, [0, 60_000]).at(-1)).toBe(15);
});
