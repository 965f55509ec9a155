import { describe, expect, it } from 'vitest';
import { chartFor, MERCATOR } from './chart';
import { extentOf } from './extent';
import { MapView } from './map-view';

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
