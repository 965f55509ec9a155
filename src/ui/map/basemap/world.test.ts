import { booleanPointInPolygon } from '@turf/turf';
import { expect, it } from 'vitest';
import atlas from 'world-atlas/countries-50m.json';
import { worldFeatures } from './world';

const { features } = worldFeatures(atlas);
const land = features.filter(({ geometry }) => geometry.type.endsWith('Polygon'));

it.each([
  ['Colorado', [-105, 39.7], true],
  ['Chukotka, past 180°', [-176, 67], true],
  ['inland Antarctica', [40, -84], true],
  ['the Norwegian Sea, level with Chukotka', [0, 67], false],
  ['the Atlantic, level with Fiji', [-20, -16.5], false],
  ['the Southern Ocean', [0, -60], false],
])('knows whether %s is land', (_, [lon, lat], isLand) => {
  const copies = [lon - 360, lon, lon + 360];
  expect(land.some((part) => copies.some((x) => booleanPointInPolygon([x, lat], part)))).toBe(isLand);
});

it('names a country on its largest part', () => {
  const [lon, lat] = features.find(({ properties }) => properties.name === 'France').geometry.coordinates;
  expect(Math.hypot(lon - 2.5, lat - 46.5)).toBeLessThan(1);
});
