import { expect, it } from 'vitest';
import { solvedFlight } from '../../../synthetic/solved-flight';
import { CoverageGrid } from './coverage-grid';
import { staresOf } from './stares';

const box = (left, top, right, bottom) => [
  [left, top],
  [right, top],
  [right, bottom],
  [left, bottom],
  [left, top],
];

it('adds up the seconds where footprints overlap, and ignores what is off the grid', () => {
  const grid = new CoverageGrid(4, 2);
  grid.add(box(-5, -5, 2, 9), 1);
  grid.add(box(1, 1, 3, 2), 10);
  grid.add(box(7, 0, 9, 2), 100);
  expect([...grid.totals()]).toEqual([1, 1, 0, 0, 1, 11, 10, 0]);
});

it('marks a footprint smaller than a cell', () => {
  const grid = new CoverageGrid(2, 2);
  grid.add(box(1.1, 1.1, 1.2, 1.2), 3);
  expect([...grid.totals()]).toEqual([0, 0, 0, 3]);
});

it('stands one footprint for a steady view, and loses no time', async () => {
  const pose = (_, number) => ({
    position: [0, 10, 4000],
    heading: 0,
    elevation: -40,
    azimuth: number < 60 ? 0 : 90,
  });
  const { channel } = await solvedFlight({ frames: 90, pose });
  const stares = channel.blocks.flatMap(({ block }) => staresOf(block));
  expect(stares.map(({ seconds }) => seconds)).toEqual([expect.closeTo(2), expect.closeTo(1)]);
});
