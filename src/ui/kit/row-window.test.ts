import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ROW_HEIGHT, rowWindow } from './row-window';

test('a short table scrolls a pixel per pixel', () => {
  expect(rowWindow(100, 10 * ROW_HEIGHT).at(2.5 * ROW_HEIGHT)).toEqual({
    first: 2,
    end: 13,
    offset: 2 * ROW_HEIGHT,
  });
});

test('the last of 20 million rows can be scrolled to', () => {
  const rows = rowWindow(20_000_000, 400);
  expect(rows.height).toBeLessThan(17_000_000);
  expect(rows.at(rows.height - 400).end).toBe(20_000_000);
});

test('a revealed row is among those in view', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 20_000_000 }), fc.nat(), (count, pick) => {
      const rows = rowWindow(count, 400);
      const { first, end } = rows.at(Math.round(rows.reveal(pick % count, 0)));
      return first <= pick % count && pick % count < end;
    }),
    { seed: 1 },
  );
});
