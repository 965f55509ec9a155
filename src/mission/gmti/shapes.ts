import type { Fields } from '../../formats/gmti/layout';
import { DEGREE } from '../../geo/angles';
import { LocalPlane } from '../../geo/local-plane';
import type { LonLat } from '../../geo/position';
import { MEAN_RADIUS } from '../../geo/wgs84';
import type { DwellRef } from './dwell-index';

const DEGREES_PER_ARC_STEP = 3;
const ELLIPSE_STEPS = 36;
/** Keeps the ellipse of a report straight below the radar finite. */
const LEAST_GRAZING_COSINE = 0.05;

/** The ground that a dwell looked at: a sector of a ring around the radar. Null if it was not sent. */
export function dwellArea({ file, row }: DwellRef): LonLat[] | null {
  const { sensorLon, sensorLat, centerLon, centerLat, halfRangeMetres, halfAngle } = file.dwells.columns;
  const plane = new LocalPlane([sensorLon[row]!, sensorLat[row]!]);
  const [east, north] = plane.toPlane([centerLon[row]!, centerLat[row]!]);
  const bearing = Math.atan2(east, north);
  // The plane stretches away from its origin, which matters at the ranges of a radar in orbit.
  const range = MEAN_RADIUS * Math.atan(Math.hypot(east, north) / MEAN_RADIUS);
  const half = Math.min(halfAngle[row]!, 180);
  const depth = Math.abs(halfRangeMetres[row]!);
  if (Number.isNaN(range + half + depth)) return null;

  const steps = Math.max(1, Math.ceil((2 * half) / DEGREES_PER_ARC_STEP));
  const arc = (metres: number) =>
    Array.from({ length: steps + 1 }, (_, step) => {
      const angle = bearing + half * DEGREE * ((2 * step) / steps - 1);
      const radius = MEAN_RADIUS * Math.tan(metres / MEAN_RADIUS);
      return plane.fromPlane([radius * Math.sin(angle), radius * Math.cos(angle)]);
    });
  return [...arc(range + depth), ...arc(Math.max(0, range - depth)).reverse()];
}

export function jobArea(job: Fields): LonLat[] {
  return [6, 8, 10, 12].map((lat) => [Number(job[`J${lat + 1}`]), Number(job[`J${lat}`])]);
}

/** One standard deviation around a report, with the slant range error laid on the ground. Null if none was sent. */
export function uncertaintyEllipse(position: LonLat, dwell: Fields, report: Fields): LonLat[] | null {
  const plane = new LocalPlane(position);
  const [east, north] = plane.toPlane([Number(dwell.D8), Number(dwell.D7)]);
  const distance = Math.hypot(east, north);
  const height = Number(dwell.D9 ?? 0) / 100 - Number(report['D32.6'] ?? 0);
  const grazingCosine = Math.max(LEAST_GRAZING_COSINE, distance / Math.hypot(distance, height));
  const along = Number(report['D32.12']) / 100 / grazingCosine;
  const across = Number(report['D32.13']) / 10;
  if (!(along + across > 0)) return null;

  const [sin, cos] = [east / distance, north / distance];
  return Array.from({ length: ELLIPSE_STEPS + 1 }, (_, step) => {
    const angle = (2 * Math.PI * step) / ELLIPSE_STEPS;
    const [a, b] = [along * Math.cos(angle), across * Math.sin(angle)];
    return plane.fromPlane([a * sin + b * cos, a * cos - b * sin]);
  });
}
