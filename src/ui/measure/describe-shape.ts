import { closeRing, measureArea, measureLeg, measureLength } from '../../geo/measure';
import type { LonLat } from '../../geo/position';
import type { Measurement } from '../../store/map/measurement';
import type { Formats } from '../format/formats';
import { formatBearing } from '../format/units';

export function describeLeg(from: LonLat, to: LonLat, formats: Formats): string {
  const { metres, bearing } = measureLeg(from, to);
  return `${formats.distance(metres)} · ${formatBearing(bearing)}`;
}

export function describeShape({ shape, points }: Measurement, formats: Formats): string {
  if (points.length === 2) return `${describeLeg(points[0]!, points[1]!, formats)} true`;
  if (shape === 'line') return `${formats.distance(measureLength(points))} in ${points.length - 1} legs`;
  const area = measureArea(points);
  const perimeter = `perimeter ${formats.distance(measureLength(closeRing(points)))}`;
  return `${area === null ? 'No area: the edges cross' : formats.area(area)} · ${perimeter}`;
}
