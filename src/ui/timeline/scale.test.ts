import { expect, test } from 'vitest';
import { fitView, ticksOf, timeScale, zoomed } from './scale';

const hour = { start: 0, end: 3600 };

test('times and pixels map both ways', () => {
  const scale = timeScale({ start: 10, end: 30 }, 1000);
  expect([scale.x(15), scale.timeAt(750)]).toEqual([250, 25]);
});

test('zooming keeps the time under the cursor in place', () => {
  expect(zoomed(hour, 4, 900)).toEqual({ start: 675, end: 1575 });
});

test('zooming stops at a quarter of a second', () => {
  expect(zoomed({ start: 0, end: 1 }, 1000, 0)).toEqual({ start: 0, end: 0.25 });
});

test('a view that a live window has left behind slides forward at the same zoom', () => {
  expect(fitView({ start: 0, end: 60 }, { start: 100, end: 700 })).toEqual({ start: 100, end: 160 });
});

test('zooming out past the ends shows everything', () => {
  expect(fitView(zoomed({ start: 0, end: 3000 }, 0.5, 0), hour)).toBeNull();
});

test('ticks fall on round times and are never crowded', () => {
  expect(ticksOf(timeScale({ start: 50, end: 3650 }, 500), 100).times).toEqual([900, 1800, 2700, 3600]);
});
