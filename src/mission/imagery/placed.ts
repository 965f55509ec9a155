import { InputError } from '../../formats/problem';
import { type Georeference, georeference, type Placement, SUPPORTED_SYSTEMS } from '../../geo/georeference';

/** As `georeference`, but it refuses an unknown system in words that follow the file's name. */
export function placeOrRefuse(placement: Placement, width: number): Georeference {
  const placed = georeference(placement, width);
  if (placed) return placed;
  const system = placement.epsg ? `EPSG:${placement.epsg}` : 'a custom coordinate system';
  throw new InputError(`It is in ${system}. Reproject it to ${SUPPORTED_SYSTEMS}.`);
}

/** From a system's own coordinates to degrees. */
export function systemByCode(epsg: number): Georeference['toLonLat'] {
  return placeOrRefuse({ epsg, transform: [0, 1, 0, 0, 0, 1] }, 0).toLonLat;
}
