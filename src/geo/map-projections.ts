import { DEGREE, wrap180 } from './angles';
import type { PlanePoint } from './homography';
import type { LonLat, Position } from './position';
import { EQUATORIAL_RADIUS, FLATTENING } from './wgs84';

/** Between WGS 84 and a map's easting and northing. */
export interface MapProjection {
  forward(position: Position): PlanePoint;
  inverse(point: PlanePoint): LonLat;
}

const ECCENTRICITY = Math.sqrt(FLATTENING * (2 - FLATTENING));

/** Isometric latitude: the northing of a Mercator map of the ellipsoid, in radians. */
export function toIsometric(lat: number): number {
  const sin = Math.sin(lat * DEGREE);
  return Math.atanh(sin) - ECCENTRICITY * Math.atanh(ECCENTRICITY * sin);
}

function fromIsometric(isometric: number): number {
  let corrected = isometric;
  for (let i = 0; i < 5; i++) {
    corrected = isometric + ECCENTRICITY * Math.atanh(ECCENTRICITY * Math.tanh(corrected));
  }
  return Math.atan(Math.sinh(corrected)) / DEGREE;
}

/** Krüger's series to the third order, which is good to a millimetre in and around a zone. */
const N = FLATTENING / (2 - FLATTENING);
const UTM_RADIUS = ((0.9996 * EQUATORIAL_RADIUS) / (1 + N)) * (1 + N ** 2 / 4 + N ** 4 / 64);
const TO_ELLIPSOID = [
  N / 2 - (2 * N ** 2) / 3 + (5 * N ** 3) / 16,
  (13 * N ** 2) / 48 - (3 * N ** 3) / 5,
  (61 * N ** 3) / 240,
];
const TO_SPHERE = [
  -(N / 2 - (2 * N ** 2) / 3 + (37 * N ** 3) / 96),
  -(N ** 2 / 48 + N ** 3 / 15),
  -(17 * N ** 3) / 480,
];

function applySeries(terms: number[], east: number, north: number): PlanePoint {
  const point: PlanePoint = [east, north];
  terms.forEach((term, i) => {
    const order = 2 * (i + 1);
    point[0] += term * Math.cos(order * north) * Math.sinh(order * east);
    point[1] += term * Math.sin(order * north) * Math.cosh(order * east);
  });
  return point;
}

export function utmZoneOf(lon: number): number {
  return (Math.floor((wrap180(lon) + 180) / 6) % 60) + 1;
}

export function utm(zone: number, isSouth: boolean): MapProjection {
  const meridian = zone * 6 - 183;
  const falseEasting = 500_000;
  const falseNorthing = isSouth ? 10_000_000 : 0;
  return {
    forward([lon, lat]) {
      const offset = (lon - meridian) * DEGREE;
      const isometric = toIsometric(lat);
      const [east, north] = applySeries(
        TO_ELLIPSOID,
        Math.atanh(Math.sin(offset) / Math.cosh(isometric)),
        Math.atan2(Math.sinh(isometric), Math.cos(offset)),
      );
      return [falseEasting + UTM_RADIUS * east, falseNorthing + UTM_RADIUS * north];
    },
    inverse([x, y]) {
      const [east, north] = applySeries(
        TO_SPHERE,
        (x - falseEasting) / UTM_RADIUS,
        (y - falseNorthing) / UTM_RADIUS,
      );
      return [
        wrap180(meridian + Math.atan2(Math.sinh(east), Math.cos(north)) / DEGREE),
        fromIsometric(Math.atanh(Math.sin(north) / Math.cosh(east))),
      ];
    },
  };
}

const UPS_ORIGIN = 2_000_000;
const UPS_RADIUS =
  (2 * 0.994 * EQUATORIAL_RADIUS) /
  Math.sqrt((1 + ECCENTRICITY) ** (1 + ECCENTRICITY) * (1 - ECCENTRICITY) ** (1 - ECCENTRICITY));

/** Universal Polar Stereographic, which takes over from UTM north of 84° N and south of 80° S. */
export function ups(isSouth: boolean): MapProjection {
  const sign = isSouth ? -1 : 1;
  return {
    forward([lon, lat]) {
      const radius = UPS_RADIUS * Math.exp(-toIsometric(sign * lat));
      return [
        UPS_ORIGIN + radius * Math.sin(lon * DEGREE),
        UPS_ORIGIN - sign * radius * Math.cos(lon * DEGREE),
      ];
    },
    inverse([x, y]) {
      const [east, north] = [x - UPS_ORIGIN, y - UPS_ORIGIN];
      const isometric = -Math.log(Math.hypot(east, north) / UPS_RADIUS);
      return [Math.atan2(east, -sign * north) / DEGREE, sign * fromIsometric(isometric)];
    },
  };
}

export function isPolar(lat: number): boolean {
  return lat >= 84 || lat < -80;
}

export const WEB_MERCATOR: MapProjection = {
  forward: ([lon, lat]) => [
    EQUATORIAL_RADIUS * lon * DEGREE,
    EQUATORIAL_RADIUS * Math.asinh(Math.tan(lat * DEGREE)),
  ],
  inverse: ([x, y]) => [x / EQUATORIAL_RADIUS / DEGREE, Math.atan(Math.sinh(y / EQUATORIAL_RADIUS)) / DEGREE],
};
