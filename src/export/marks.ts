import { fromInstant, type Mark } from '../formats/session/mark';
import type { Feature, Shape } from './feature';
import type { Period } from './selection';

/** In time order. A mark with no time on this timeline belongs to every period, and comes last. */
export function marksWithin(marks: readonly Mark[], { start, end }: Period): Mark[] {
  return marks
    .filter(({ time }) => time === null || (time >= start && time <= end))
    .sort((a, b) => (a.time ?? Number.MAX_VALUE) - (b.time ?? Number.MAX_VALUE));
}

/** None for a bookmark that has no place. */
export function markFeatures({ kind, name, note, coordinates, utc }: Mark): Feature[] {
  const [position] = coordinates;
  if (!position) return [];
  const shape: Shape =
    kind === 'line' || kind === 'area' ? { kind, positions: coordinates } : { kind: 'point', position };
  return [{ shape, name, time: utc === null ? null : fromInstant(utc), properties: { kind, note } }];
}
