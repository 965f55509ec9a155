import { area, booleanClockwise, polygon } from '@turf/turf';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cutArea, cutLine } from './antimeridian';

// prettier-ignore
test('cuts the line of RFC 7946 section 3.1.9, with its heights', () => {
  expect(cutLine([[170, 45, 100], [-170, 45, 200]])).toEqual([
    [[170, 45, 100], [180, 45, 150]],
    [[-180, 45, 150], [-170, 45, 200]],
  ]);
});

// prettier-ignore
test('cuts the rectangle of RFC 7946 section 3.1.9', () => {
  expect(cutArea([[170, 40], [-170, 40], [-170, 50], [170, 50]])).toEqual([
    [[170, 40], [180, 40], [180, 50], [170, 50], [170, 40]],
    [[-180, 40], [-170, 40], [-170, 50], [-180, 50], [-180, 40]],
  ]);
});

// prettier-ignore
test('a ring around a pole covers the whole cap', () => {
  const rings = cutArea([[30, 89], [150, 89], [270, 89], [390, 89], [390, 90], [30, 90], [30, 89]]);
  const widths = rings.map((ring) => ring.map(([lon]) => lon)).map((lons) => [Math.min(...lons), Math.max(...lons)]);
  expect(widths).toEqual([[30, 180], [-180, 30]]);
});

test('any box comes out closed, anticlockwise, within 180° and of the same area', () => {
  const box = fc.record({
    west: fc.integer({ min: 160, max: 200 }),
    size: fc.integer({ min: 1, max: 20 }),
    clockwise: fc.boolean(),
  });
  const property = fc.property(box, ({ west, size, clockwise }) => {
    const ring = [0, 1, 1, 0, 0].map((east, i) => [west + east * size, i === 2 || i === 3 ? size : 0]);
    const parts = cutArea(clockwise ? ring.toReversed() : ring);
    expect(parts.flat().every(([lon]) => Math.abs(lon) <= 180)).toBe(true);
    expect(parts.some((part) => booleanClockwise(part))).toBe(false);
    expect(parts.reduce((sum, part) => sum + area(polygon([part])), 0) / area(polygon([ring]))).toBeCloseTo(
      1,
    );
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
