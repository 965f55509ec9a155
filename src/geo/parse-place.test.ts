import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatPosition } from './coordinates';
import { parsePlace } from './parse-place';
import { groundDistance } from './wgs84';

const DENVER = [-(105 + 1 / 60 + 12 / 3600), 39 + 44 / 60 + 24 / 3600];

describe('parsePlace', () => {
  it.each([
    '39.74, -105.02',
    '39.74 -105.02',
    '39.74,-105.02',
    '  39.74\t−105.02\r\n',
    '\ufeff39.74\u00a0-105.02',
    '+39.74-105.02/',
    '(39.74, -105.02)',
    '39.74, -105.02, 1609',
    '39.74; 254.98',
    '-105.02, 39.74',
    '39,74 -105,02',
    '39,74; -105,02',
    '39,74, -105,02',
    '39.74N 105.02W',
    '39.74° N, 105.02° W',
    'n39.74 w105.02',
    '105.02W 39.74N',
    '39.74 north 105.02 west',
    'Lat: 39.74 Lon: -105.02',
    'lng=-105.02, lat=39.74',
    '{"latitude": 39.74, "longitude": -105.02}',
    'geo:39.74,-105.02',
    `39°44'24"N 105°01'12"W`,
    '39°44′24″N, 105°1′12″W',
    '39º 44’ 24” N 105º 01’ 12” W',
    `39°44'24''N 105°01'12''W`,
    `39°44'24,0"N 105°01'12,0"W`,
    `39°44'24" -105°01'12"`,
    'N 39 44 24 W 105 01 12',
    '39 44 24 -105 1 12',
    '39:44:24N 105:01:12W',
    '39-44-24N 105-01-12W',
    '39d44m24sN 105d01m12sW',
    `39 deg 44' 24.00" N, 105 deg 1' 12.00" W`,
    '39 degrees 44 minutes 24 seconds North, 105 degrees 1 minute 12 seconds West',
    `N39°44.4' W105°01.2'`,
    '39 44.4, -105 1.2',
    '394424N 1050112W',
    '394424.0N1050112.0W',
    '394424N/1050112W',
    '3944.400,N,10501.200,W',
  ])('reads %j', (text) => {
    expect(groundDistance(parsePlace(text).position, DENVER)).toBeLessThan(0.01);
  });

  it('keeps the sign of an angle under one degree', () => {
    expect(parsePlace(`-0°30', -0°15'`).position).toEqual([-0.25, -0.5]);
  });

  it('tells south from seconds', () => {
    expect(parsePlace('33d30m0sS 151d15m0sE').position).toEqual([151.25, -33.5]);
    expect(parsePlace('33.5s 151.25e').position).toEqual([151.25, -33.5]);
  });

  // The expected places are from GeographicLib's GeoConvert.
  it.each([
    ['38SMB4484', [44.40387, 33.29816]],
    ['38s mb 44 84', [44.40387, 33.29816]],
    ['MGRS: 38S-MB-44-84', [44.40387, 33.29816]],
    ['4QFJ1234567890', [-157.91608, 21.4098]],
    ['04Q FJ 12345 67890', [-157.91608, 21.4098]],
  ])('reads the grid reference %s as the centre of its square', (text, expected) => {
    expect(groundDistance(parsePlace(text).position, expected)).toBeLessThan(1.5);
  });

  it.each([
    ['', /Not a position/],
    ['Denver', /Not a position/],
    ['39.74', /Not a position/],
    ['39 61 0 N 105 0 0 W', /Not a position/],
    ['-39.74N 105.02W', /Not a position/],
    ['39.74N 40N', /Both parts are a latitude/],
    ['95N 10E', /latitude runs/],
    ['10, 400', /longitude runs/],
    ['38SMB448', /No such MGRS/],
    ['38S MB 4 484', /No such MGRS/],
    ['61SMB4484', /No such MGRS/],
    ['38SAB4484', /No such MGRS/],
    ['38SMM4484', /No such MGRS/],
  ])('refuses %j and says why', (text, message) => {
    expect(parsePlace(text).error).toMatch(message);
  });

  it.each([
    ['dd', 0.1],
    ['dms', 0.25],
    ['mgrs', 1.5],
  ])('reads back every place written as %s', (style, metres) => {
    const angle = (most) => fc.integer({ min: -most * 1e6, max: most * 1e6 }).map((n) => n / 1e6);
    fc.assert(
      fc.property(angle(180), angle(90), (lon, lat) => {
        const { position } = parsePlace(formatPosition([lon, lat], style));
        expect(groundDistance(position, [lon, lat])).toBeLessThan(metres);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  it('gives a place on the Earth or a reason, whatever is typed', () => {
    const unit = fc.constantFrom(...`0123456789  .,-°'"NSEWDMZAC`);
    fc.assert(
      fc.property(fc.string({ unit, maxLength: 24 }), (text) => {
        const { position, error } = parsePlace(text);
        return error !== undefined || (Math.abs(position[0]) <= 180 && Math.abs(position[1]) <= 90);
      }),
      { seed: 1, numRuns: 3000 },
    );
  });
});
