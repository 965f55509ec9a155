import type { Value } from '../../formats/misb/item';
import { fieldsOf, numberOf } from '../../formats/misb/values';
import { wrap180 } from '../../geo/angles';
import type { LonLat } from '../../geo/position';

/** Null unless both are numbers and on the Earth. Senders fill in 0, 0 where they have no position. */
export function placeOf(latitude: Value | undefined, longitude: Value | undefined): LonLat | null {
  const [lat, lon] = [numberOf(latitude), numberOf(longitude)];
  if (lat === null || lon === null || Math.abs(lat) > 90 || (lat === 0 && lon === 0)) return null;
  return [Math.abs(lon) > 180 ? wrap180(lon) : lon, lat];
}

/** From a pack that has `lat` and `lon`. */
export function placeOfPack(pack: Value | undefined): LonLat | null {
  return placeOf(fieldsOf(pack).lat, fieldsOf(pack).lon);
}

export const isPlace = (place: LonLat | null) => place !== null;
