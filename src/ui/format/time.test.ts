import { expect, test } from 'vitest';
import { formatClock, formatDuration, formatElapsed, formatUtc } from './time';

const utc = Date.UTC(2024, 4, 14, 17, 30, 6) * 1000 + 999_999;

test('UTC is cut, not rounded, so it never shows a second that has not begun', () => {
  expect([formatUtc(utc, 6), formatUtc(utc), formatClock(utc)]).toEqual([
    '2024-05-14 17:30:06.999999',
    '2024-05-14 17:30:06.999',
    '17:30:06',
  ]);
});

test.each([null, NaN, -1, 2 ** 64])('%s is no time', (value) => {
  expect(formatUtc(value)).toBe('–');
});

test.each([
  [65.25, 3, '1:05.250'],
  [7265, 0, '2:01:05'],
  [-1.5, 1, '-0:01.5'],
  [-0.0001, 3, '0:00.000'],
])('%s s elapsed', (seconds, decimals, text) => {
  expect(formatElapsed(seconds, decimals)).toBe(text);
});

test.each([
  [0.04, '40 ms'],
  [4.24, '4.2 s'],
  [59.7, '1 min'],
  [200, '3 min 20 s'],
  [7500, '2 h 5 min'],
  [273_600, '3 d 4 h'],
])('a duration of %s s', (seconds, text) => {
  expect(formatDuration(seconds)).toBe(text);
});
