import type { LonLat } from '../../../geo/position';
import type { Point } from '../view/chart';
import type { MapView } from '../view/map-view';

export interface GridLine {
  axis: 'lon' | 'lat';
  label: string;
  points: Point[];
}

type Range = [low: number, high: number];
export type Notation = 'decimal' | 'sexagesimal';

const LEAST_SPACING_PIXELS = 110;
const CURVE_SEGMENTS = 90;
const LARGE_STEPS = [1, 2, 5, 10, 15, 30, 45, 90];
const SIXTIETHS = [1, 2, 5, 10, 15, 30];
const STEPS: Record<Notation, number[]> = {
  decimal: [...[1e-5, 1e-4, 1e-3, 1e-2, 0.1].flatMap((unit) => [unit, 2 * unit, 5 * unit]), ...LARGE_STEPS],
  sexagesimal: [
    ...[0.1, 0.2, 0.5, ...SIXTIETHS].map((seconds) => seconds / 3600),
    ...SIXTIETHS.map((minutes) => minutes / 60),
    ...LARGE_STEPS,
  ],
};

function sexagesimal(degrees: number, step: number): string {
  const tenths = Math.round(degrees * 36_000);
  const minutes = `${String(Math.floor(tenths / 600) % 60).padStart(2, '0')}′`;
  const seconds = (tenths % 600) / 10;
  const secondsText = `${seconds < 10 ? '0' : ''}${seconds.toFixed(step < 1 / 3600 ? 1 : 0)}″`;
  return `${Math.floor(tenths / 36_000)}°${step < 1 ? minutes : ''}${step < 1 / 60 ? secondsText : ''}`;
}

/** With as many digits as tell neighbouring lines apart. */
export function gridLabel(axis: GridLine['axis'], value: number, step: number, notation: Notation): string {
  const signed = value - 360 * Math.round(value / 360);
  const size = Math.abs(signed);
  const digits = Math.max(0, Math.ceil(-Math.log10(step) - 1e-9));
  const text = notation === 'decimal' ? `${size.toFixed(digits)}°` : sexagesimal(size, step);
  if (size < step / 2 || 180 - size < step / 2) return text;
  return text + (axis === 'lon' ? 'EW' : 'NS')[Number(signed < 0)];
}

function visibleRanges(view: MapView): { lon: Range; lat: Range } {
  const { width, height, chart } = view;
  if (chart.wraps) {
    const lonAt = (x: number) => view.screenToPlane([x, 0])[0] * 360 - 180;
    return {
      lon: [lonAt(0), lonAt(width)],
      lat: [view.unproject([0, height])[1], view.unproject([0, 0])[1]],
    };
  }
  const pole = view.planeToScreen(0.5, 0.5);
  const nearPole: Point = [Math.max(0, Math.min(width, pole[0])), Math.max(0, Math.min(height, pole[1]))];
  const corners = [0, width].flatMap((x) => [0, height].map((y) => view.unproject([x, y])));
  const lats = [...corners, view.unproject(nearPole)].map(([, lat]) => lat);
  const [middle] = chart.toLonLat(view.center);
  const lons = view.contains(pole)
    ? [-179.9, 180]
    : corners.map(([lon]) => lon - 360 * Math.round((lon - middle) / 360));
  return { lon: [Math.min(...lons), Math.max(...lons)], lat: [Math.min(...lats), Math.max(...lats)] };
}

/** The meridians and parallels in view, at round values. */
export function gridLines(view: MapView, notation: Notation): GridLine[] {
  const ranges = visibleRanges(view);
  const segments = view.chart.wraps ? 1 : CURVE_SEGMENTS;
  // The plane is used directly, since a view can be wider than half the world.
  const toScreen = (place: LonLat) => view.planeToScreen(...view.chart.toPlane(place));
  return (['lon', 'lat'] as const).flatMap((axis) => {
    const [low, high] = ranges[axis];
    const [from, to] = ranges[axis === 'lon' ? 'lat' : 'lon'];
    const least =
      ((high - low) * LEAST_SPACING_PIXELS) / Math.max(1, axis === 'lon' ? view.width : view.height);
    const step = STEPS[notation].find((candidate) => candidate >= least) ?? 90;
    const first = Math.ceil(low / step);
    return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, index) => {
      const value = (first + index) * step;
      const points = Array.from({ length: segments + 1 }, (_, i) => {
        const along = from + ((to - from) * i) / segments;
        return toScreen(axis === 'lon' ? [value, along] : [along, value]);
      });
      return { axis, label: gridLabel(axis, value, step, notation), points };
    });
  });
}
