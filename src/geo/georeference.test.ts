import { expect, it } from 'vitest';
import { georeference, metricSystemAt } from './georeference';

const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));

// From GeographicLib's GeoConvert.
it.each([
  [[-107.5, 39.74], 32613, [285781.045, 4401889.265]],
  [[151.25, -33.5], 32756, [337440.638, 6291910.313]],
  [[40, 86], 32661, [2285570.242, 1659670.638]],
  [[-100, -85], 32761, [1452981.254, 1903545.836]],
])('projects %j in EPSG:%i and back', (place, code, expected) => {
  const { epsg, projection } = metricSystemAt(place);
  expect(epsg).toBe(code);
  expect(projection.forward(place)).toEqual(near(expected, 2));
  expect(projection.inverse(expected)).toEqual(near(place, 6));
});

it('finds the pixel in a rotated raster', () => {
  const raster = georeference(
    { epsg: 26913, transform: [285781.045 - 50, 3, 4, 4401889.265 - 25, 4, -3] },
    20,
  );
  expect(raster.toPixel([-107.5, 39.74])).toEqual(near([10, 5], 2));
  expect(raster.toLonLat(10, 5)).toEqual(near([-107.5, 39.74], 6));
});

it('finds the pixel in a raster that runs past 180°', () => {
  const raster = georeference({ epsg: 4326, transform: [179, 0.1, 0, 52, 0, -0.1] }, 20);
  expect(raster.toPixel([-179.5, 51])).toEqual(near([15, 10], 6));
});

it('declines a coordinate system that it does not know', () => {
  expect(georeference({ epsg: 27700, transform: [0, 1, 0, 0, 0, -1] }, 10)).toBeNull();
});
