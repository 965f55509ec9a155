import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MERCATOR } from '../view/chart';
import { distanceToLine } from '../../drawing/segments';
import { TrackIndex } from './track-index';

const EVERYWHERE = [-1, -1, 2, 2];
const orbit = (row) => [10 + 0.02 * Math.cos(row / 900), 0.02 * Math.sin(row / 900)];

function trackOf(endRow, place, breaks = []) {
  const rows = { firstRow: 0, endRow, reads: 0, breaksBefore: (row) => breaks.includes(row) };
  rows.place = (row) => {
    expect.assert(row >= rows.firstRow && row < rows.endRow);
    rows.reads++;
    return place(row);
  };
  return { rows, index: new TrackIndex(rows, MERCATOR) };
}

const rowRanges = (lines) => lines.map((line) => [line[0][2], line.at(-1)[2]]);

describe('TrackIndex', () => {
  it('stays within the tolerance of every row asked for', () => {
    const { index } = trackOf(3000, (row) => [orbit(row * 9)[0] + 1e-4 * Math.sin(row), orbit(row * 7)[1]]);
    fc.assert(
      fc.property(fc.nat(2000), fc.nat(999), fc.constantFrom(1e-7, 1e-6, 1e-5), (from, length, tolerance) => {
        const lines = index.lines(from, from + length, EVERYWHERE, tolerance);
        expect(rowRanges(lines)).toEqual([[from, from + length]]);
        for (let row = from; row <= from + length; row += 7) {
          expect(distanceToLine(index.vertex(row), lines[0])).toBeLessThanOrEqual(tolerance * Math.SQRT2);
        }
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  it('breaks at gaps and at rows with no place', () => {
    const { index } = trackOf(1000, (row) => (row >= 500 && row < 700 ? null : orbit(row)), [128, 300]);
    expect(rowRanges(index.lines(0, 999, EVERYWHERE, 1e-7))).toEqual([
      [0, 127],
      [128, 299],
      [300, 499],
      [700, 999],
    ]);
  });

  it('is in one piece over 180°', () => {
    const { index } = trackOf(200, (row) => [row < 100 ? 179.9 + row / 1000 : row / 1000 - 180.1, 0]);
    expect(rowRanges(index.lines(0, 199, EVERYWHERE, 1e-7))).toEqual([[0, 199]]);
    expect((index.extent()[2] - index.extent()[0]) * 360).toBeCloseTo(0.199);
  });

  it('leaves out what is outside the window', () => {
    const { index } = trackOf(6401, (row) => [row / 1000, 0]);
    const [[from, to]] = rowRanges(index.lines(0, 6400, [0.5 + 1 / 360, 0, 0.5 + 1.1 / 360, 1], -1));
    expect([from, to]).toEqual([960, 1152]);
  });

  it('reads only the new rows as it grows', () => {
    const { rows, index } = trackOf(100_000, orbit);
    while (index.isBehind) index.readOn();
    index.lines(0, Infinity, EVERYWHERE, 1e-6);
    Object.assign(rows, { reads: 0, endRow: 101_000 });
    const [line] = index.lines(0, Infinity, EVERYWHERE, 1e-6);
    expect(rows.reads).toBeLessThan(1500);
    expect(line.at(-1)[2]).toBe(100_999);
    expect(line.length).toBeLessThan(1000);
  });

  it('takes in a long track a few thousand rows at a time', () => {
    const { rows, index } = trackOf(50_000, orbit);
    for (; index.isBehind; rows.reads = 0) {
      index.extent();
      index.readOn();
      expect(rows.reads).toBeLessThan(10_000);
    }
    expect(rowRanges(index.lines(0, Infinity, EVERYWHERE, 1e-6))).toEqual([[0, 49_999]]);
  });

  it('forgets the rows that a live feed drops', () => {
    const { rows, index } = trackOf(1000, (row) => [row / 1000, 0]);
    index.extent();
    rows.firstRow = 600;
    expect(rowRanges(index.lines(0, Infinity, EVERYWHERE, 1e-7))).toEqual([[600, 999]]);
    expect(index.extent()[0]).toBeCloseTo(0.5 + 0.6 / 360, 9);
  });
});
