// Positions as people type them.
import { formatPosition } from '../../src/geo/coordinates';
import { parsePlace } from '../../src/geo/parse-place';
import type { LonLat } from '../../src/geo/position';
import type { FuzzTarget } from '../target';

const STYLES = ['dd', 'dms', 'mgrs'] as const;
const PLACES: LonLat[] = [
  [-105.02, 39.74],
  [179.99, -33.5],
  [40, 86],
];

export const target: FuzzTarget = {
  seeds: () =>
    [
      ...PLACES.flatMap((place) => STYLES.map((style) => formatPosition(place, style))),
      '394424N 1050112W',
      'lat: 39,74 lon: -105,02',
    ].map((text) => new TextEncoder().encode(text)),

  read(bytes) {
    const parsed = parsePlace(new TextDecoder().decode(bytes));
    if ('error' in parsed) return;
    const [lon, lat] = parsed.position;
    if (!(Math.abs(lon) <= 180 && Math.abs(lat) <= 90))
      throw new Error(`${lon}, ${lat} is not on the Earth.`);
    for (const style of STYLES) formatPosition(parsed.position, style);
  },
};
