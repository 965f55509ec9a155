import { describe, expect, it } from 'vitest';
import { groundPoint, metresBetween, offsetPlace } from '../../../synthetic/camera';
import { poseOnly } from '../../../synthetic/flight';
import { solvedFlight } from '../../../synthetic/solved-flight';
import { groundResolution, projectionOf } from './projection';

describe.each([
  ['corners', undefined, [-105.02, 39.74]],
  ['corners', undefined, [-179.947, 51.9]],
  ['corners', undefined, [30, 89.99]],
  ['pose', poseOnly, [-105.02, 39.74]],
])('from the %s, case %#', (basis, items, origin) => {
  it('takes the picture to the ground and back in true perspective', async () => {
    const { truth, geometries } = await solvedFlight({ items, origin });
    const projection = projectionOf(geometries[0]);
    for (const point of [
      [0.5, 0.5],
      [0.1, 0.8],
      [0.9, 0.2],
    ]) {
      const expected = groundPoint(truth[0].pose, ...point, 1600);
      expect(projection.toGround(...point).basis).toBe(basis);
      expect(metresBetween(projection.toGround(...point).position, expected)).toBeLessThan(1);
      expect(projection.toPicture(expected)).toEqual(point.map((value) => expect.closeTo(value, 2)));
    }
  });

  it('does not put what is behind the camera in the picture', async () => {
    const { truth, geometries } = await solvedFlight({ items, origin });
    expect(projectionOf(geometries[0]).toPicture(offsetPlace(truth[0].pose.position, 9000, 0))).toBeNull();
  });
});

it('gives no position for the sky', async () => {
  const pose = () => ({ pitch: 0, roll: 0, elevation: -2 });
  const projection = projectionOf((await solvedFlight({ items: poseOnly, pose })).geometries[0]);
  expect(projection.toGround(0.5, 0.1)).toBeNull();
  expect(projection.toGround(0.5, 0.9)).not.toBeNull();
});

it('falls back on the pose when the corners cross over', async () => {
  const items = (items, { corners: [a, b] }) => items.set(82, b[1]).set(83, b[0]).set(84, a[1]).set(85, a[0]);
  expect(projectionOf((await solvedFlight({ items })).geometries[0]).toGround(0.5, 0.5).basis).toBe('pose');
});

it('gives no height where the ground height is only a default', async () => {
  const items = (items) => items.delete(21) && items.delete(78);
  expect(
    projectionOf((await solvedFlight({ items })).geometries[0]).toGround(0.5, 0.5).position,
  ).toHaveLength(2);
});

it('finds the size of a pixel straight below', async () => {
  const pose = () => ({ pitch: 0, roll: 0, elevation: -90, horizontalFov: 10, verticalFov: 10 });
  const projection = projectionOf((await solvedFlight({ pose })).geometries[0]);
  const expected = (2 * 2400 * Math.tan((5 * Math.PI) / 180)) / 1000;
  expect(groundResolution(projection, [0.5, 0.5], { width: 1000, height: 1000 })).toBeCloseTo(expected, 3);
});
