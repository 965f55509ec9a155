import { expect, test } from 'vitest';
import { formatBytes } from './numbers';
import { formatArea, formatBearing, formatDistance, formatHeight, formatSpeed } from './units';

test('aviation units are feet, knots and nautical miles', () => {
  const shown = [
    formatHeight(3048, 'aviation'),
    formatSpeed(51.44, 'aviation'),
    formatDistance(3704, 'aviation'),
  ];
  expect(shown).toEqual(['10,000 ft', '100.0 kt', '2.00 NM']);
});

test('the unit grows with the value', () => {
  const shown = [
    formatDistance(950, 'metric'),
    formatDistance(12_340, 'metric'),
    formatArea(2.5e6, 'metric'),
  ];
  expect(shown).toEqual(['950 m', '12.3 km', '2.50 km²']);
});

test('a bearing stays below 360 after rounding', () => {
  expect([formatBearing(359.99), formatBearing(-90, 0), formatBearing(7.5)]).toEqual([
    '000.0°',
    '270°',
    '007.5°',
  ]);
});

test('a size that rounds up takes the next unit', () => {
  expect([formatBytes(999), formatBytes(999_999), formatBytes(2.5e9)]).toEqual(['999 B', '1.0 MB', '2.5 GB']);
});
