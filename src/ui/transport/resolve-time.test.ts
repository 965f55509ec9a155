import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Mission } from '../../mission/mission';
import { resolveTime } from './resolve-time';

// Two hours from 23:00 UTC, so the recording crosses midnight. The playhead is at 100 s.
const startUtc = Date.UTC(2024, 4, 14, 23) * 1000;
const extent = { start: 0, end: 7200 };
const resolve = (text, mission = Mission.bareClock(startUtc, 7200)) =>
  resolveTime(text, mission, extent, 100);

test.each([
  ['90', 90],
  [' 90,5 ', 90.5],
  ['1:30', 90],
  ['1:02:03.25', 3723.25],
  ['1h 2m 3s', 3723],
  ['2 min', 120],
  ['1m30', 90],
  ['+10', 110],
  ['− 1:00', 40],
])('elapsed time %s', (text, seconds) => {
  expect(resolve(text)).toBe(seconds);
});

test.each([
  ['23:10:05', 605],
  ['23:10Z', 600],
  ['231005z', 605],
  ['23:10:05.5 UTC', 605.5],
  ['00:30:00', 5400],
  ['2024-05-14T23:10:05Z', 605],
  ['2024-05-15 00:00:01.250', 3601.25],
  ['2024/05/15 01:10:00+02:00', 600],
  ['20240514T231005Z', 605],
  ['142310Z MAY 24', 600],
  [String(startUtc + 5e6), 5],
  [String(startUtc / 1e6 + 5), 5],
])('UTC %s', (text, seconds) => {
  expect(resolve(text)).toBe(seconds);
});

test('a clock time that the recording lacks is taken as elapsed time', () => {
  expect(resolve('01:30:00')).toBe(5400);
});

test.each([
  ['', 'unreadable'],
  ['soon', 'unreadable'],
  ['2024-02-30 10:00', 'unreadable'],
  ['12:00Z', 'outside'],
  ['3h', 'outside'],
])('"%s" is refused as %s', (text, reason) => {
  expect(resolve(text)).toBe(reason);
});

test('UTC cannot be found in a recording with no clock', () => {
  expect(resolve('12:00Z', new Mission())).toBe('no-clock');
});

test('no text leads outside the recording', () => {
  const text = fc.string({ unit: fc.constantFrom(...'0123456789:.-+ zhmsT') });
  fc.assert(
    fc.property(text, (typed) => {
      const time = resolve(typed);
      return typeof time === 'string' || (time >= 0 && time <= 7200);
    }),
    { seed: 1, numRuns: 500 },
  );
});
