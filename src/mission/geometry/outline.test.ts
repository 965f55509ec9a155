import { expect, it } from 'vitest';
import { metresBetween } from '../../../synthetic/camera';
import { poseOnly } from '../../../synthetic/flight';
import { solvedFlight } from '../../../synthetic/solved-flight';
import { whyNoFootprint } from './describe';
import { outlineOf } from './outline';

const LEVEL = { heading: 0, pitch: 0, roll: 0, azimuth: 0, sensorRoll: 0 };
const viewOf = async (pose, origin = [-105.02, 39.74]) =>
  (await solvedFlight({ items: poseOnly, origin, pose: () => ({ ...LEVEL, ...pose }) })).geometries[0];

it('runs through the four corners, and marks the top edge', async () => {
  const geometry = await viewOf({ elevation: -40 });
  const { corners } = geometry;
  expect(outlineOf(geometry)).toEqual({
    ring: [...corners, corners[0]],
    topEdge: corners.slice(0, 2),
    cutEdge: [],
  });
});

it.each([
  ['is above the horizon', -2],
  ['meets the ground past the range limit', -5.5],
])('is cut at 50 km where the top of the picture %s', async (_, elevation) => {
  const geometry = await viewOf({ elevation });
  const { ring, topEdge, cutEdge } = outlineOf(geometry);
  expect(geometry.clipped).toBe(true);
  expect(topEdge).toEqual([]);
  expect(cutEdge.length).toBeGreaterThan(2);
  for (const point of cutEdge) expect(metresBetween(point, geometry.sensor) / 1000).toBeCloseTo(50, 0);
  for (const [, lat] of ring) expect(lat).toBeGreaterThan(geometry.sensor[1]);
});

it('keeps the top edge of a picture that is upside down', async () => {
  const geometry = await viewOf({ elevation: -2, sensorRoll: 180 });
  const { topEdge } = outlineOf(geometry);
  expect(topEdge.map((point, i) => metresBetween(point, geometry.corners[i]) < 1)).toEqual([true, true]);
});

it('is absent for a view of the sky', async () => {
  const geometry = await viewOf({ elevation: 20 });
  expect(outlineOf(geometry)).toBeNull();
  expect(whyNoFootprint(geometry)).toMatch(/no ground within 50 km/);
});

it('stays small across 180°', async () => {
  const lons = outlineOf(await viewOf({ elevation: -40 }, [180, 52])).ring.map(([lon]) => lon);
  expect(Math.max(...lons) - Math.min(...lons)).toBeLessThan(0.05);
});

it('takes in the pole that it surrounds', async () => {
  const { ring } = outlineOf(await viewOf({ elevation: -90 }, [10, 89.9999]));
  const lons = ring.map(([lon]) => lon);
  expect(Math.max(...lons) - Math.min(...lons)).toBeCloseTo(360);
  expect(ring.filter(([, lat]) => lat === 90)).toHaveLength(2);
});
