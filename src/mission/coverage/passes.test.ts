import { booleanIntersects, booleanPointInPolygon, polygon } from '@turf/turf';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { groundPoint, offsetPlace } from '../../../synthetic/camera';
import { poseOnly } from '../../../synthetic/flight';
import { solvedFlight } from '../../../synthetic/solved-flight';
import { Channel } from '../channel';
import { bestView } from './best-view';
import { overlaps } from './overlap';
import { findPasses } from './passes';

const closed = (points) => polygon([[...points, points[0]].map((point) => point.slice(0, 2))]);
const spansOf = (passes) => passes.map(({ start, end }) => [start, end]);

/** A hovering sensor that looks north for 5 s and south for 5 s, in turn. */
function glances(elevation, origin = [-105.02, 39.74]) {
  const hover = { position: [...origin, 4000], heading: 0, pitch: 0, roll: 0, sensorRoll: 0, elevation };
  const pose = (_, number) => ({ ...hover, azimuth: number % 10 < 5 ? 0 : 180 });
  return { frames: 30, rate: 1, pose };
}
const NORTHWARD = [
  [0, 4],
  [10, 14],
  [20, 24],
];

describe('findPasses', () => {
  it('finds just the packets whose true footprint holds the place', async () => {
    const { truth, channel } = await solvedFlight({ frames: 400, rate: 1 });
    const place = truth[3].center.slice(0, 2);
    const expected = truth.filter(({ corners }) => booleanPointInPolygon(place, closed(corners)));
    const passes = findPasses(channel, [place]);
    const found = truth.filter(({ number }) =>
      passes.some(({ start, end }) => number >= start && number <= end),
    );
    expect(passes.length).toBeGreaterThan(2);
    expect(found).toEqual(expected);
  });

  it.each([
    ['an ordinary view', glances(-30)],
    ['a view across 180°', glances(-30, [180, 52])],
    ['a view over the pole', glances(-30, [10, 89.97])],
    ['a view of the horizon', { ...glances(-3), items: poseOnly }],
  ])('finds a place and an area in %s', async (_, flight) => {
    const { truth, channel } = await solvedFlight(flight);
    const place = groundPoint(truth[0].pose, 0.4, 0.9, 1600);
    const area = [
      [-9000, 0],
      [9000, 0],
      [9000, 50],
    ].map((offset) => offsetPlace(place, ...offset));
    expect(spansOf(findPasses(channel, [place]))).toEqual(NORTHWARD);
    expect(spansOf(findPasses(channel, area))).toEqual(NORTHWARD);
    expect(findPasses(channel, [offsetPlace(place, 20_000, 0)])).toEqual([]);
  });

  it('counts a pass up to the packet that no longer sees the place', async () => {
    const { truth, channel } = await solvedFlight(glances(-30));
    expect(findPasses(channel, [truth[0].center]).map(({ duration }) => duration)).toEqual([5, 5, 5]);
  });

  it('does not see past the range limit, or the far side of the Earth', async () => {
    const { truth, channel } = await solvedFlight({ ...glances(-5.5), items: poseOnly });
    const [lon, lat] = groundPoint(truth[0].pose, 0.5, 0.9, 1600);
    expect(findPasses(channel, [groundPoint(truth[0].pose, 0.5, 0.02, 1600)])).toEqual([]);
    expect(findPasses(channel, [[lon + 180, lat]])).toEqual([]);
  });

  it('keeps one pass when the place slips out for a moment', async () => {
    const pose = (_, number) => glances(-30).pose(_, number === 10 ? 5 : 0);
    const { truth, channel } = await solvedFlight({ frames: 21, rate: 10, pose });
    expect(spansOf(findPasses(channel, [truth[0].center]))).toEqual([[0, expect.closeTo(2)]]);
  });

  it('looks for a hilltop where the rays meet it', async () => {
    const { truth, channel } = await solvedFlight(glances(-30));
    const hilltop = groundPoint(truth[0].pose, 0.5, 0.5, 2600);
    expect(findPasses(channel, [hilltop])).toEqual([]);
    expect(spansOf(findPasses(channel, [hilltop], { heightAt: () => 2600 }))).toEqual(NORTHWARD);
  });

  it('follows a feed as it grows and is trimmed', async () => {
    const { truth, channel } = await solvedFlight(glances(-30));
    const feed = new Channel(channel);
    for (const delay of [0, 30]) {
      for (const { block } of channel.blocks)
        feed.append({ ...block, time: block.time.map((time) => time + delay) });
    }
    expect(findPasses(feed, [truth[0].center])).toHaveLength(6);
    feed.trimBefore(30);
    expect(findPasses(feed, [truth[0].center]).map(({ start }) => start)).toEqual([30, 40, 50]);
  });
});

it('bestView picks the sharpest moment of a pass', async () => {
  const down = { position: [0, 10, 4000], pitch: 0, roll: 0, elevation: -90 };
  const pose = (_, number) => ({
    ...down,
    horizontalFov: number === 3 ? 2 : 20,
    verticalFov: number === 3 ? 2 : 20,
  });
  const { channel } = await solvedFlight({ frames: 7, rate: 1, pose });
  const view = bestView(channel, { start: 0, end: 6 }, [0, 10], { width: 1000, height: 1000 });
  expect(view.time).toBe(3);
  expect(view.resolution).toBeCloseTo((2 * 2400 * Math.tan(Math.PI / 180)) / 1000, 3);
});

it('overlaps agrees with Turf on any triangle, either way round', () => {
  const quad = [
    [0.31, 0.17],
    [10.13, 1.29],
    [8.41, 7.53],
    [2.23, 6.37],
  ];
  const point = fc.tuple(fc.integer({ min: -15, max: 25 }), fc.integer({ min: -15, max: 25 }));
  fc.assert(
    fc.property(fc.array(point, { minLength: 3, maxLength: 3 }), fc.boolean(), (area, isReversed) => {
      const corners = Float64Array.from((isReversed ? quad.toReversed() : quad).flat());
      expect(overlaps(corners, Float64Array.from(area.flat()))).toBe(
        booleanIntersects(closed(quad), closed(area)),
      );
    }),
    { seed: 1, numRuns: 500 },
  );
});
