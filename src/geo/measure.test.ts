import { describe, expect, it } from 'vitest';
import { followGround, measureArea, measureLeg, measureLength } from './measure';

// The expected values are from GeographicLib's GeodSolve and Planimeter.
describe('measureLeg', () => {
  it.each([
    ['at 40°', [-105.02, 39.74], [-105, 39.75], 2042.3728, 57.06244],
    ['north from the equator', [0, 0], [0, 0.01], 1105.7428, 0],
    ['along the equator', [0, 0], [0.01, 0], 1113.1949, 90],
    ['over 180°', [179.99, 51.9], [-179.98, 51.91], 2345.4177, 61.6682],
    ['beside the pole', [0, 89.99], [120, 89.99], 1934.5965, 30],
  ])('is within 2 cm a kilometre of the ellipsoid %s', (_, from, to, metres, bearing) => {
    const leg = measureLeg(from, to);
    expect(Math.abs(leg.metres / metres - 1)).toBeLessThan(2e-5);
    expect(leg.bearing).toBeCloseTo(bearing, 3);
  });

  it('holds across an ocean', () => {
    const leg = measureLeg([-73.8, 40.6], [-0.5, 51.6]);
    expect(Math.abs(leg.metres / 5551759.4 - 1)).toBeLessThan(2e-5);
    expect(Math.abs(leg.bearing - 51.1989)).toBeLessThan(0.15);
  });
});

it('measureLength adds up the legs', () => {
  expect(
    measureLength([
      [0.01, 0],
      [0, 0],
      [0, 0.01],
    ]),
  ).toBeCloseTo(1113.1949 + 1105.7428, 1);
});

describe('measureArea', () => {
  it.each([
    [
      'at 40°',
      [
        [-105.02, 39.74],
        [-105, 39.74],
        [-105, 39.75],
        [-105.01, 39.755],
      ],
      1903280.2,
    ],
    [
      'at the equator',
      [
        [0, 0],
        [0.01, 0],
        [0, 0.01],
      ],
      615453.6,
    ],
    [
      'over 180°',
      [
        [179.99, 51.9],
        [-179.98, 51.9],
        [-179.98, 51.91],
      ],
      1148776.8,
    ],
    [
      'round the pole',
      [
        [0, 89.99],
        [120, 89.99],
        [-120, 89.99],
      ],
      1620620.9,
    ],
  ])('is within 0.01% of the ellipsoid %s, either way round', (_, corners, area) => {
    expect(Math.abs(measureArea(corners) / area - 1)).toBeLessThan(1e-4);
    expect(Math.abs(measureArea(corners.toReversed()) / area - 1)).toBeLessThan(1e-4);
  });

  it('gives none where the edges cross', () => {
    expect(
      measureArea([
        [0, 0],
        [0.01, 0.01],
        [0.01, 0],
        [0, 0.01],
      ]),
    ).toBeNull();
  });

  it('passes over a corner that is given twice', () => {
    expect(
      measureArea([
        [0, 0],
        [0.01, 0],
        [0.01, 0],
        [0, 0.01],
        [0, 0],
      ]) / 615453.6,
    ).toBeCloseTo(1, 4);
  });
});

it('followGround bends a long leg towards the pole', () => {
  // The vertex of this great circle is at atan(tan 60° / cos 45°).
  const highest = Math.max(
    ...followGround([
      [-45, 60],
      [45, 60],
    ]).map(([, lat]) => lat),
  );
  expect(highest).toBeCloseTo(67.79, 1);
});
