import { describe, expect, it } from 'vitest';
import { basemapFault, guessBasemapType, rasterSource } from './basemap-url';
import { adoptStyle } from './style-url';

const PAGE = 'https://site.example/tools/groundtrack/';
const tilesOf = (type, url, layers?) => rasterSource({ type, url, layers }, PAGE).tiles;
const queryOf = (url, layers?) => Object.fromEntries(new URL(tilesOf('wms', url, layers)[0]).searchParams);

describe('a tile address', () => {
  it.each([
    ['https://t.example/%7Bz%7D/%7Bx%7D/%7By%7D.png', 'https://t.example/{z}/{x}/{y}.png'],
    ['https://t.example/{zoom}/{x}/{y}{r}.png?key=a', 'https://t.example/{z}/{x}/{y}.png?key=a'],
    ['https://t.example/{TileMatrix}/{TileRow}/{TileCol}', 'https://t.example/{z}/{y}/{x}'],
    ['../tiles/{z}/{x}/{y}.png', 'https://site.example/tools/tiles/{z}/{x}/{y}.png'],
  ])('may be written %s', (url, template) => {
    expect(guessBasemapType(url)).toBe('xyz');
    expect(tilesOf('xyz', url)).toEqual([template]);
  });

  it('may name subdomains', () => {
    expect(tilesOf('xyz', 'https://{s}.t.example/{z}/{x}/{y}').map((url) => url[8])).toEqual(['a', 'b', 'c']);
  });

  it('may count rows from the south', () => {
    expect(rasterSource({ type: 'xyz', url: 'https://t.example/{z}/{x}/{-y}' }, PAGE).scheme).toBe('tms');
  });
});

describe('a WMS address', () => {
  it('may be a GetCapabilities request, and keeps its own parameters', () => {
    expect(queryOf('https://m.example/ows?map=a&service=wms&request=GetCapabilities', 'roads')).toEqual({
      map: 'a',
      SERVICE: 'WMS',
      REQUEST: 'GetMap',
      VERSION: '1.1.1',
      LAYERS: 'roads',
      STYLES: '',
      FORMAT: 'image/png',
      TRANSPARENT: 'TRUE',
      SRS: 'EPSG:3857',
      WIDTH: '256',
      HEIGHT: '256',
      BBOX: '{bbox-epsg-3857}',
    });
  });

  it('may be a whole GetMap request of version 1.3', () => {
    const query = queryOf(
      'https://m.example/wms?version=1.3.0&layers=a,b&crs=EPSG:4326&bbox=0,0,1,1&width=900',
    );
    expect(query).toMatchObject({ LAYERS: 'a,b', CRS: 'EPSG:3857', WIDTH: '256' });
    expect(Object.keys(query).filter((key) => key !== key.toUpperCase())).toEqual([]);
  });
});

it('a style loses its camera, and its addresses are taken from its own', () => {
  const sources = { a: { type: 'vector', tiles: ['../tiles/{z}/{x}/{y}.pbf'] } };
  const style = {
    version: 8,
    layers: [],
    pitch: 40,
    projection: { type: 'globe' },
    sprite: 'icons',
    sources,
  };
  expect(adoptStyle(style, 'https://m.example/styles/a.json')).toEqual({
    version: 8,
    layers: [],
    sprite: 'https://m.example/styles/icons',
    sources: { a: { type: 'vector', tiles: ['https://m.example/tiles/{z}/{x}/{y}.pbf'] } },
  });
});

it.each([
  ['xyz', 'https://t.example/1/2/3.png', '{z}, {x} and {y}'],
  ['wms', 'https://m.example/wms', 'WMS layer'],
  ['style', 'javascript:alert(1)', 'https://'],
])('says what a faulty %s address needs', (type, url, needed) => {
  expect(basemapFault({ type, url }, PAGE)).toContain(needed);
});
