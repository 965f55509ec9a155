import { expect, it } from 'vitest';
import { formatPosition } from './coordinates';

it('writes decimal degrees with the latitude first and no negative zero', () => {
  expect(formatPosition([-105.0198144, 39.740465], 'dd')).toBe('39.740465, -105.019814');
  expect(formatPosition([190, -1e-9], 'dd')).toBe('0.000000, -170.000000');
});

it('carries rounded seconds into the minutes and degrees', () => {
  expect(formatPosition([-105.02, 39.9999999], 'dms')).toBe('40°00′00.00″N 105°01′12.00″W');
});

// From GeographicLib's GeoConvert.
it.each([
  [[-107.5, 39.74], '13S BE 85781 01889'],
  [[151.25, -33.5], '56H LH 37440 91910'],
  [[4.5, 60.5], '32V KN 52928 15548'],
  [[40, 86], 'Z CD 85570 59670'],
  [[-100, -85], 'A SM 52981 03545'],
])('writes %j in MGRS', (position, expected) => {
  expect(formatPosition(position, 'mgrs')).toBe(expected);
});
