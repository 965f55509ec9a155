import fc from 'fast-check';
import { expect, it } from 'vitest';
import { loadGeoid } from './geoid';
import { fromEcef, groundDistance, pointBetween, toEcef } from './wgs84';

it("gives the Earth-centred coordinates that GeographicLib's CartConvert gives", () => {
  const expected = [-1273289.5799, -4745355.0195, 4057491.2951];
  expect(toEcef([-105.02, 39.74, 2600])).toEqual(expected.map((metres) => expect.closeTo(metres, 3)));
});

it('comes back from Earth-centred coordinates to within a millimetre, poles included', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(between(-180, 180), between(-90, 90), between(-900, 40_000), (...position) => {
      const back = fromEcef(toEcef(position));
      expect(groundDistance(back, position)).toBeLessThan(0.001);
      expect(back[2]).toBeCloseTo(position[2], 3);
    }),
    { seed: 1 },
  );
});

it('takes the short way across 180° and over a pole', () => {
  expect(Math.abs(pointBetween([179.9, 10], [-179.9, 10], 0.5)[0])).toBeCloseTo(180, 6);
  expect(pointBetween([10, 89.9], [-170, 89.9], 0.5)[1]).toBeCloseTo(90, 6);
});

// The test points that NGA publishes with EGM96.
it.each([
  [269.779155, 38.628155, -31.628],
  [305.021114, -14.621217, -2.969],
  [102.448729, 46.874319, -43.575],
  [359.9995, 38.625473, 50.066],
])('finds the geoid at %f° E, %f° N', async (lon, lat, metres) => {
  expect(Math.abs((await loadGeoid()).separation(lon, lat) - metres)).toBeLessThan(0.1);
});
