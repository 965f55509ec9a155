import fc from 'fast-check';
import { expect, test } from 'vitest';
import { breakAtWraps, seriesValueAt, traceSeries } from './series-trace';

function run(times, values) {
  const extremes = values.some(Number.isNaN)
    ? [-1, -1]
    : [values.indexOf(Math.min(...values)), values.indexOf(Math.max(...values))];
  return { time: Float64Array.from(times), value: Float64Array.from(values), extremes };
}

test('close values are all kept when there is room', () => {
  expect(traceSeries([run([0, 1, 2], [5, 7, 6])], 0, 2, 100)).toEqual([
    [0, 1, 2, 2],
    [5, 7, 6, 6],
  ]);
});

test('a value is held until the next, and for 30 s at most', () => {
  expect(traceSeries([run([0, 10, 100], [1, 2, 3])], 0, 105, 1000)).toEqual([
    [0, 10, 10, 40, 40, 100, 105],
    [1, 1, 2, 2, null, 3, 3],
  ]);
});

test('a value that is no number breaks the line', () => {
  expect(traceSeries([run([0, 1, 2], [1, NaN, 3])], 0, 2, 100)[1]).toEqual([1, 1, null, 3, 3]);
});

test('a view between two values still has its line', () => {
  expect(traceSeries([run([0], [1]), run([2], [3])], 0.5, 1.5, 100)).toEqual([
    [0, 2],
    [1, 3],
  ]);
});

test('simplifying keeps the extremes, the order of time and a bounded size', () => {
  const lists = fc.array(fc.array(fc.integer(), { minLength: 1, maxLength: 80 }), {
    minLength: 1,
    maxLength: 30,
  });
  fc.assert(
    fc.property(lists, fc.integer({ min: 1, max: 40 }), (valuesOfRuns, columns) => {
      let count = 0;
      const runs = valuesOfRuns.map((values) =>
        run(
          values.map(() => count++ / 30),
          values,
        ),
      );
      const [times, values] = traceSeries(runs, 0, count / 30, columns);
      const all = valuesOfRuns.flat();
      expect([Math.min(...values), Math.max(...values)]).toEqual([Math.min(...all), Math.max(...all)]);
      expect(times).toEqual(times.toSorted((a, b) => a - b));
      expect(times.length).toBeLessThanOrEqual(2 * columns + 3);
    }),
    { seed: 1 },
  );
});

test('the value in force lapses after 30 s', () => {
  const runs = [run([10], [4])];
  expect([9, 10, 40, 41].map((time) => seriesValueAt(runs, time))).toEqual([NaN, 4, 4, NaN]);
});

test('a heading that passes north is not drawn as a sweep round the compass', () => {
  const trace = [
    [0, 1, 2],
    [358, 359, 1],
  ];
  expect(breakAtWraps(trace)[1]).toEqual([358, 359, null, 1]);
});
