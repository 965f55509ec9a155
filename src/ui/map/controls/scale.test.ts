import { expect, it } from 'vitest';
import { scaleBar } from './scale';

it.each([
  [3, 'metric', { label: '200 m', pixels: 67 }],
  [60, 'metric', { label: '5 km', pixels: 83 }],
  [40, 'aviation', { label: '2 NM', pixels: 93 }],
  [2, 'aviation', { label: '500 ft', pixels: 76 }],
])('gives a round scale bar at %f m a pixel', (metresPerPixel, units, bar) => {
  expect(scaleBar(metresPerPixel, 100, units)).toEqual(bar);
});
