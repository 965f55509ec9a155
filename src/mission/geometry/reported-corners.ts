import { POINT } from './block-layout';
import type { HeldNumbers } from './held-numbers';
import type { RowWriter } from './row-writer';
import { TAG } from './tags';

/** The age of a latitude and longitude pair, of which only the part that changed need be sent. */
export function pairAge(held: HeldNumbers, latitudeTag: number): number {
  return Math.min(held.age(latitudeTag), held.age(latitudeTag + 1));
}

export function cornerAge(held: HeldNumbers, corner: number): number {
  return Math.min(
    pairAge(held, TAG.firstCorner + 2 * corner),
    pairAge(held, TAG.firstCornerOffset + 2 * corner),
  );
}

function writeCorner(row: RowWriter, held: HeldNumbers, corner: number): void {
  const point = POINT.firstCorner + corner;
  const full = TAG.firstCorner + 2 * corner;
  const offset = TAG.firstCornerOffset + 2 * corner;
  const fullAge = pairAge(held, full);
  const offsetAge = pairAge(held, offset);

  if (fullAge <= offsetAge) {
    const isStored = row.setPoint(point, held.value(full + 1), held.value(full));
    if (isStored || fullAge < offsetAge) return;
  }
  if (!row.hasPoint(POINT.center)) return row.clearPoint(point);
  const lon = row.lon(POINT.center) + held.value(offset + 1);
  const lat = row.lat(POINT.center) + held.value(offset);
  if (Math.abs(lat) > 90) row.setPoint(point, lon - Math.sign(lon || 1) * 180, Math.sign(lat) * 180 - lat);
  else row.setPoint(point, lon, lat);
}

/**
 * Stores the corners that were sent, full or as offsets from the centre already in the row. Gives false if
 * there are none, or if they are all one point, which is how some senders say that they do not know.
 */
export function writeReportedCorners(row: RowWriter, held: HeldNumbers): boolean {
  let known = 0;
  let allEqual = true;
  for (let corner = 0; corner < 4; corner++) {
    writeCorner(row, held, corner);
    if (row.hasPoint(POINT.firstCorner + corner)) known++;
    allEqual &&= row.arePointsEqual(POINT.firstCorner, POINT.firstCorner + corner);
  }
  if (known > 0 && !allEqual) return true;
  for (let corner = 0; corner < 4; corner++) row.clearPoint(POINT.firstCorner + corner);
  return false;
}
