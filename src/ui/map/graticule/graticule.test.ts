import { describe, expect, it } from 'vitest';
import { chartFor } from '../view/chart';
import { MapView } from '../view/map-view';
import { gridLabel, gridLines } from './graticule';

const viewAt = ([lon, lat], zoom) =>
  new MapView(chartFor(lat), chartFor(lat).toPlane([lon, lat]), zoom, 600, 400);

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
