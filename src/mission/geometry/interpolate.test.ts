import { expect, it } from 'vitest';
import { metresBetween } from '../../../synthetic/camera';
import { trueFrame } from '../../../synthetic/flight';
import { solvedFlight } from '../../../synthetic/solved-flight';
import { interpolateGeometry } from './interpolate';

const pair = async (options) => (await solvedFlight({ frames: 2, rate: 15, ...options })).geometries;

it('finds the frame between two packets', async () => {
  const between = interpolateGeometry(...(await pair()), 0.5);
  const truth = trueFrame(1, { rate: 30 });
  expect(metresBetween(between.sensor, truth.pose.position)).toBeLessThan(0.5);
  between.corners.forEach((corner, i) => expect(metresBetween(corner, truth.corners[i])).toBeLessThan(0.5));
});

it('turns the short way through north', async () => {
  const geometries = await pair({ pose: (_, number) => ({ heading: number === 0 ? 358 : 4 }) });
  expect(interpolateGeometry(...geometries, 0.5).heading).toBeCloseTo(1, 1);
});

it.each([
  ['a switch of sensor', { items: (items, { number }) => items.set(11, number === 0 ? 'EO' : 'IR') }],
  ['a step in zoom', { pose: (_, number) => ({ horizontalFov: number === 0 ? 12 : 3 }) }],
  ['a jump in direction', { pose: (_, number) => ({ azimuth: number * 120 }) }],
])('holds still across %s', async (_, options) => {
  const [before, after] = await pair(options);
  expect(interpolateGeometry(before, after, 0.9)).toBe(before);
});
