import { describe, expect, it } from 'vitest';
import { metresBetween, offsetPlace } from '../../../synthetic/camera';
import { offsetCorners, poseOnly } from '../../../synthetic/flight';
import { solvedFlight } from '../../../synthetic/solved-flight';
import { loadGeoid } from '../../geo/geoid';
import { whyNoFootprint } from './describe';
import { outlineOf } from './outline';

const CORNER_TAGS = [82, 83, 84, 85, 86, 87, 88, 89];
const OFF_EARTH = { hex: '80000000' };

const without = (items, ...tags) => tags.forEach((tag) => items.delete(tag));
const solveOne = async (items, options = {}) => {
  const { truth, geometries, mission } = await solvedFlight({ items, ...options });
  return { truth: truth[0], geometry: geometries[0], mission };
};

function worstError(geometry, truth) {
  const expected = [truth.center, ...truth.corners];
  return Math.max(
    ...[geometry.center, ...geometry.corners].map((point, i) => metresBetween(point, expected[i])),
  );
}

describe('a footprint', () => {
  it.each([
    ['full corners', undefined, 'reported', 0.02],
    ['offset corners', offsetCorners, 'reported', 0.3],
    ['the pose', poseOnly, 'computed', 1],
  ])('comes from %s', async (_, items, source, metres) => {
    const { truth, geometry } = await solveOne(items);
    expect(geometry).toMatchObject({ source, clipped: false, missing: [] });
    expect(worstError(geometry, truth)).toBeLessThan(metres);
  });

  it.each([
    ['across 180°', [-179.947, 51.9]],
    ['at the North Pole', [30, 89.96]],
    ['at the South Pole', [-120, -89.999]],
  ])('is computed %s', async (_, origin) => {
    const { truth, geometry } = await solveOne(poseOnly, { origin });
    expect(worstError(geometry, truth)).toBeLessThan(1);
  });

  it('names the items that it lacks, and keeps what is known', async () => {
    const { geometry } = await solveOne((items) => without(items, ...CORNER_TAGS, 17, 5));
    expect(outlineOf(geometry)).toBeNull();
    expect(whyNoFootprint(geometry)).toMatch(/heading \(tag 5\), vertical field of view \(tag 17\)/);
    expect(geometry.sensor).toHaveLength(3);
    expect(geometry.center).not.toBeNull();
  });

  it('is absent where the sender says that the view is off the Earth', async () => {
    const { geometry } = await solveOne((items) =>
      [23, 24, ...CORNER_TAGS].forEach((tag) => items.set(tag, OFF_EARTH)),
    );
    expect(geometry).toMatchObject({ center: null, corners: [null, null, null, null], offEarth: true });
    expect(outlineOf(geometry)).toBeNull();
  });
});

describe('heights', () => {
  it('above sea level are joined to the ellipsoid by the geoid', async () => {
    const { separation } = await loadGeoid();
    const { truth, geometry } = await solveOne((items, { pose, center }) => {
      poseOnly(items);
      without(items, 75, 78);
      items
        .set(15, pose.position[2] - separation(...pose.position))
        .set(25, center[2] - separation(...center));
    });
    expect(geometry.ground.basis).toBe('sea-level-height');
    expect(geometry.sensor[2]).toBeCloseTo(4000, 0);
    expect(worstError(geometry, truth)).toBeLessThan(1.5);
  });

  it('of the ground come from the slant range when none is sent', async () => {
    const { truth, geometry } = await solveOne((items) => without(items, 23, 24, 78, ...CORNER_TAGS));
    expect(geometry.ground.basis).toBe('slant-range');
    expect(worstError(geometry, truth)).toBeLessThan(1);
  });

  it('of the ground come from the slant range and the centre when there are no angles', async () => {
    const { geometry } = await solveOne((items) => without(items, 78, 18, 19));
    expect(geometry.ground.basis).toBe('slant-range');
    expect(Math.abs(geometry.ground.height - 1600)).toBeLessThan(5);
  });

  it('of the ground default to sea level', async () => {
    const { geometry } = await solveOne((items) => without(items, 21, 78));
    const seaLevel = (await loadGeoid()).separation(...geometry.center);
    expect(geometry.ground).toEqual({ basis: 'default', height: expect.closeTo(seaLevel, 2) });
  });

  it('of the ground are passed over when they are above the sensor', async () => {
    const { geometry } = await solveOne((items) => items.set(78, 9000));
    expect(geometry.ground.basis).toBe('slant-range');
  });
});

describe('of two items for one thing', () => {
  it('the full-range, extended or ellipsoid one is preferred', async () => {
    const { truth, geometry } = await solveOne((items) => {
      items.set(90, 30).set(91, -60).set(104, 5000).set(15, 100).set(25, 0);
      for (let tag = 26; tag <= 33; tag++) items.set(tag, tag / 1000);
    });
    expect(geometry.camera.platform.slice(1)).toEqual([expect.closeTo(30), expect.closeTo(-60)]);
    expect(geometry.sensor[2]).toBeCloseTo(5000, 1);
    expect(geometry.ground.basis).toBe('ellipsoid-height');
    expect(worstError(geometry, truth)).toBeLessThan(0.02);
  });

  it('a fresh one beats a preferred one that is only held', async () => {
    const { truth, geometries } = await solvedFlight({
      frames: 2,
      rate: 1,
      items: (items, { number }) => (number === 0 ? items.set(90, 30) : offsetCorners(items)),
    });
    expect(geometries[1].camera.platform[1]).toBeCloseTo(3);
    expect(worstError(geometries[1], truth[1])).toBeLessThan(0.3);
  });

  it('one that is out of range gives way', async () => {
    const { geometry } = await solveOne((items) => items.set(90, { hex: '80000000' }));
    expect(geometry.camera.platform[1]).toBeCloseTo(3);
  });
});

describe('a value that is not repeated', () => {
  it('holds for 30 s', async () => {
    const items = (items, { number }) => number > 0 && items.delete(16);
    const { geometries } = await solvedFlight({ frames: 33, rate: 1, items });
    expect(geometries[29].camera.fieldOfView[0]).toBeCloseTo(12, 2);
    expect(geometries[31].camera).toBeNull();
  });

  it('ends at once when it is sent with zero length', async () => {
    const items = (items, { number }) => number === 1 && items.set(5, null);
    const { geometries } = await solvedFlight({ frames: 2, items });
    expect(geometries.map(({ heading }) => heading)).toEqual([expect.closeTo(357, 1), null]);
  });

  it('does not hold for a corner that has risen above the horizon', async () => {
    const pose = (_, number) => ({ pitch: 0, roll: 0, sensorRoll: 0, elevation: number === 0 ? -30 : -3 });
    const { geometries } = await solvedFlight({ frames: 2, pose });
    expect(geometries[1].corners.map(Boolean)).toEqual([false, false, true, true]);
    expect(geometries[1].clipped).toBe(true);
  });
});

describe('a sender that has nothing to say', () => {
  it.each([
    ['offsets of zero', [26, 27, 28, 29, 30, 31, 32, 33]],
    ['corners at 0°, 0°', CORNER_TAGS],
    ['a centre and corners at 0°, 0°', [23, 24, ...CORNER_TAGS]],
  ])('is not believed when it sends %s', async (_, tags) => {
    const { truth, geometry } = await solveOne((items) => {
      without(items, ...CORNER_TAGS);
      for (const tag of tags) items.set(tag, 0);
    });
    expect(geometry.source).toBe('computed');
    expect(worstError(geometry, truth)).toBeLessThan(1);
  });

  it('is not put at 0°, 0° before its first fix', async () => {
    const { geometry } = await solveOne((items) => items.set(13, 0).set(14, 0));
    expect(geometry.sensor).toBeNull();
  });
});

describe('reported geometry', () => {
  const disagreements = ({ findings }) => findings.filter(({ code }) => code === 'geometry-disagrees');

  it.each([
    ['agrees with the pose', undefined],
    ['lacks only the ground height', (items) => without(items, 21, 78)],
  ])('gives no finding when it %s', async (_, items) => {
    expect(disagreements((await solveOne(items)).mission)).toEqual([]);
  });

  it('is kept, with a finding, when the pose points elsewhere', async () => {
    const { truth, geometry, mission } = await solveOne((items) => items.set(5, 20));
    expect(disagreements(mission)).toMatchObject([{ subject: 'Frame centre', severity: 'warning' }]);
    expect(worstError(geometry, truth)).toBeLessThan(0.02);
  });

  it('gives a finding for corners in the wrong order', async () => {
    const { mission } = await solveOne((items, { corners }) =>
      corners
        .toReversed()
        .forEach(([lon, lat], i) => items.set(82 + 2 * ((i + 2) % 4), lat).set(83 + 2 * ((i + 2) % 4), lon)),
    );
    expect(disagreements(mission)).toMatchObject([{ subject: 'Corners' }]);
  });

  it('draws the computed corners around a centre that the pose contradicts', async () => {
    const { geometry, mission } = await solveOne((items, { center }) => {
      const [lon, lat] = offsetPlace(center, 0, 3000);
      without(items.set(23, lat).set(24, lon), ...CORNER_TAGS);
    });
    expect(geometry.aimedAtCenter).toBe(true);
    for (const corner of geometry.corners) expect(metresBetween(corner, geometry.center)).toBeLessThan(1500);
    expect(disagreements(mission)).toHaveLength(1);
  });
});
