import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { png } from '../../../synthetic/map-files';
import {
  FIELD,
  GEOJSON,
  GPX,
  groundOverlayKml,
  KML,
  NODE_OVERLAY_HOST,
  ROAD,
  TOWER,
  WAYS_TO_SAVE,
} from '../../../synthetic/overlays';
import { LIMITS } from '../limits';
import { InputError } from '../problem';
import { isOverlay } from './overlay-kind';
import { readOverlay } from './read-overlay';

const read = (file) => readOverlay(typeof file === 'string' ? strToU8(file) : file, NODE_OVERLAY_HOST);
const readJson = (value) => read(JSON.stringify(value));
const shapes = (overlay) =>
  overlay.features.map(({ properties, geometry }) => [properties.name, geometry.coordinates]);
const ALL = [
  [TOWER.name, TOWER.place],
  ['Road', ROAD],
  ['Field', [FIELD]],
];
const point = (...coordinates) => ({ type: 'Point', coordinates });

describe.each([
  ['GeoJSON', GEOJSON, ALL],
  ['KML', KML, ALL],
  ['GPX', GPX, [ALL[1], ALL[0]]],
])('%s', (_, text, expected) => {
  it('gives its shapes and names', () => {
    expect(shapes(read(text))).toEqual(expected);
    expect(read(text).warnings).toEqual([]);
  });

  it.each(Object.entries(WAYS_TO_SAVE))('is known and read the same in %s', (_, save) => {
    expect(isOverlay('unnamed', save(text))).toBe(true);
    expect(read(save(text))).toEqual(read(text));
  });

  it('is refused as damaged when cut short', () => {
    expect(() => read(text.slice(0, -30))).toThrow(/damaged or cut short/);
  });

  it('gives an overlay or a refusal whatever byte is changed', () => {
    fc.assert(
      fc.property(fc.nat(text.length - 1), fc.nat(255), (at, byte) => {
        const bytes = strToU8(text).fill(byte, at, at + 1);
        try {
          expect(JSON.stringify(read(bytes).features)).not.toContain('null');
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
      }),
      { seed: 1 },
    );
  });
});

describe('GeoJSON as tools save it', () => {
  it('may be a sequence, one feature to a line', () => {
    const lines = JSON.parse(GEOJSON).features.map((feature) => `${JSON.stringify(feature)}\n`);
    expect(shapes(read(lines.join('')))).toEqual(ALL);
    expect(shapes(read(lines.map((line) => `\x1e${line}`).join('')))).toEqual(ALL);
  });

  it('may be bare geometries, with numbers as text', () => {
    const overlay = readJson({ type: 'GeometryCollection', geometries: [point('1.5', '2'), point(3, 4, 5)] });
    expect(shapes(overlay).map(([, place]) => place)).toEqual([
      [1.5, 2],
      [3, 4],
    ]);
  });

  it('may be TopoJSON', () => {
    const objects = { road: { type: 'LineString', arcs: [0], properties: { NAME: 'Road' } } };
    expect(shapes(readJson({ type: 'Topology', objects, arcs: [ROAD] }))).toEqual([['Road', ROAD]]);
  });

  it('may name a projected system', () => {
    // GeographicLib puts 39.74°N 105.02°W at these coordinates in zone 13.
    const crs = { type: 'name', properties: { name: 'urn:ogc:def:crs:EPSG::32613' } };
    const [[, place]] = shapes(readJson({ ...point(498286.349, 4398900.602), crs }));
    expect(place).toEqual([expect.closeTo(-105.02, 6), expect.closeTo(39.74, 6)]);
  });

  it('is refused by the code of a system that is not known', () => {
    const crs = { type: 'name', properties: { name: 'EPSG:27700' } };
    expect(() => readJson({ ...point(50, 50), crs })).toThrow('EPSG:27700');
  });

  it('is refused if it is projected or latitude first without saying so', () => {
    expect(() => readJson(point(39.74, -105.02))).toThrow('not longitude and latitude');
  });

  it('keeps its good features and counts the bad', () => {
    const features = [point(1, 2), null, point(null, 2), { type: 'Blob' }].map((geometry) => ({
      type: 'Feature',
      geometry,
    }));
    const overlay = readJson({ type: 'FeatureCollection', features });
    expect(overlay.features).toHaveLength(1);
    expect(overlay.warnings).toEqual(['Left out: 2 damaged or impossible parts.']);
  });

  it('takes the short way over 180°, and closes an open ring', () => {
    const overlay = readJson({
      type: 'Polygon',
      coordinates: [
        [
          [179, 0],
          [-179, 0],
          [-179, 1],
        ],
      ],
    });
    expect(shapes(overlay)[0][1]).toEqual([
      [
        [179, 0],
        [181, 0],
        [181, 1],
        [179, 0],
      ],
    ]);
  });
});

describe('KML as tools save it', () => {
  it('gives the colour of a shared style', () => {
    expect(read(KML).features[1].properties.stroke).toBe('#ff0000');
  });

  it.each([
    [
      'a prefix on every element',
      (text) => text.replace(/<(\/?)(?=\w)/g, '<$1kml:').replace('xmlns=', 'xmlns:kml='),
    ],
    [
      'prefixes that it never declares',
      (text) => text.replace('<Document>', '<Document xsi:schemaLocation="a"><gx:Tour/>'),
    ],
    ['spaces after commas', (text) => text.replace(/(\d),/g, '$1, ')],
    ['a DOCTYPE', (text) => text.replace('<kml', '<!DOCTYPE kml [<!ENTITY a "b">]><kml')],
    ['control characters', (text) => text.replace('Steel', 'Steel\x0b')],
  ])('may have %s', (_, change) => {
    expect(shapes(read(change(KML)))).toEqual(ALL);
  });

  it('may have a bare ampersand, and leaves one in CDATA alone', () => {
    const { features } = read(KML.replace('Road<', 'A & B<').replace('Steel', '<![CDATA[C & D]]>'));
    expect([features[1].properties.name, features[0].properties.description]).toEqual(['A & B', 'C & D']);
  });

  it('is told of links that are not followed', () => {
    const linked = KML.replace(
      '<Folder>',
      '<NetworkLink><Link><href>https://example.invalid/a.kml</href></Link></NetworkLink><Folder>',
    );
    expect(read(linked).warnings).toEqual([expect.stringContaining('Not fetched: 1 link')]);
  });
});

describe('KMZ', () => {
  it('gives every KML in it, but not the Finder’s litter', () => {
    const doc = '<kml><NetworkLink><Link><href>layers/a.kml</href></Link></NetworkLink></kml>';
    const kmz = zipSync({
      'doc.kml': strToU8(doc),
      'layers/a.kml': strToU8(KML),
      '__MACOSX/._doc.kml': strToU8('x'),
    });
    expect(isOverlay('unnamed', kmz)).toBe(true);
    expect(read(kmz)).toEqual(read(KML));
  });

  it('lays its pictures on the ground', () => {
    const bytes = png([1, 2, 3]);
    const kmz = zipSync({
      'doc.kml': strToU8(groundOverlayKml('files/A b.png', [1, 2, 3, 4])),
      'files/a b.PNG': bytes,
    });
    expect(read(kmz).images).toEqual([
      {
        bytes,
        corners: [
          [1, 4],
          [3, 4],
          [3, 2],
          [1, 2],
        ],
      },
    ]);
  });

  it('is refused before unpacking if it would pass the limit', () => {
    const kmz = zipSync({ 'doc.kml': new Uint8Array(LIMITS.overlayBytes + 1) }, { level: 1 });
    expect(() => read(kmz)).toThrow('100 MB');
  });
});

it('does not take other JSON, HTML or archives for an overlay', () => {
  const others = [strToU8('{"a": 1}'), strToU8('<html><body>'), zipSync({ 'a.txt': strToU8('a') })];
  expect(others.map((bytes) => isOverlay('unnamed', bytes))).toEqual([false, false, false]);
});
