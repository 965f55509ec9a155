import { describe, expect, it } from 'vitest';
import { chartFor, MERCATOR } from './chart';
import { extentOf } from './extent';
import { gridLabel, gridLines } from '../graticule/graticule';
import { MapView } from './map-view';
import { scaleBar } from '../controls/scale';

const viewAt = (place, zoom) => {
  const chart = chartFor(place[1]);
  return new MapView(chart, chart.toPlane(place), zoom, 600, 400);
};

describe('a view', () => {
  it.each([[[-105, 39.7]], [[179.999, -60]], [[30, 89.99]], [[-120, -88]]])(
    'gives back the place that it projects at %j',
    (place) => {
      const view = viewAt([place[0] - 0.01, place[1] - 0.001], 12);
      expect(view.unproject(view.project(place))).toEqual(place.map((degrees) => expect.closeTo(degrees, 6)));
    },
  );

  it('keeps a path over 180° short', () => {
    const [west, east] = viewAt([-179.99, 0], 10).projectPath([
      [179.99, 0],
      [-179.99, 0],
    ]);
    expect(east[0] - west[0]).toBeCloseTo((0.02 / 360) * 512 * 1024);
  });

  it('has the scale of Web Mercator', () => {
    expect(viewAt([0, 60], 0).metresPerPixel).toBeCloseTo(78271.517 / 2, 2);
  });

  it.each([89, -89])('has north where a step north goes, and east a right turn from it, at %i°', (lat) => {
    const view = viewAt([50, lat], 10);
    const angleTo = (place) => {
      const [x, y] = view.project(place);
      return (Math.atan2(x - 300, 200 - y) * 180) / Math.PI;
    };
    expect(angleTo([50, lat + 0.001])).toBeCloseTo(view.chart.north(50), 2);
    expect(angleTo([50.001, lat])).toBeCloseTo(view.chart.north(50) + 90, 2);
  });
});

it('stays polar a little longer than it takes to become so', () => {
  expect(chartFor(83)).toBe(MERCATOR);
  expect(chartFor(83, chartFor(85)).name).toBe('north-polar');
});

it('takes an extent the short way over 180°', () => {
  const [left, , right] = extentOf(
    MERCATOR,
    [
      [179, 0],
      [-179, 1],
    ].map(MERCATOR.toPlane),
  );
  expect((right - left) * 360).toBeCloseTo(2);
});

describe('the graticule', () => {
  it.each([0, 8, 14, 19, 22])(
    'has a handful of lines each way at zoom %i, all labelled differently',
    (zoom) => {
      for (const notation of ['decimal', 'sexagesimal']) {
        const lines = gridLines(viewAt([-105.02, 39.74], zoom), notation).filter(
          ({ axis }) => axis === 'lon',
        );
        expect(lines.length).toBeGreaterThanOrEqual(1);
        expect(lines.length).toBeLessThanOrEqual(6);
        if (zoom > 0) expect(new Set(lines.map(({ label }) => label)).size).toBe(lines.length);
      }
    },
  );

  it('has meridians all round the pole', () => {
    const labels = gridLines(viewAt([0, 90], 10), 'decimal').map(({ label }) => label);
    expect(labels).toEqual(expect.arrayContaining(['0°', '90°E', '180°', '90°W']));
  });

  it.each([
    ['lon', -105.02, 0.01, 'decimal', '105.02°W'],
    ['lon', 180.5, 0.5, 'decimal', '179.5°W'],
    ['lat', -33.5, 0.5, 'sexagesimal', '33°30′S'],
    ['lat', 39 + 44 / 60 + 5 / 3600, 5 / 3600, 'sexagesimal', '39°44′05″N'],
  ])('labels %s %f', (axis, value, step, notation, label) => {
    expect(gridLabel(axis, value, step, notation)).toBe(label);
  });
});

it.each([
  [3, 'metric', { label: '200 m', pixels: 67 }],
  [60, 'metric', { label: '5 km', pixels: 83 }],
  [40, 'aviation', { label: '2 NM', pixels: 93 }],
  [2, 'aviation', { label: '500 ft', pixels: 76 }],
])('gives a round scale bar at %f m a pixel', (metresPerPixel, units, bar) => {
  expect(scaleBar(metresPerPixel, 100, units)).toEqual(bar);
});
