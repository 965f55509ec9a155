import type { LonLat } from '../../geo/position';
import type { SegmentView } from '../../formats/gmti/segment-view';

/** A report's place from either form: absolute, or scaled deltas from the centre of the dwell area. */
export function targetPosition(dwell: SegmentView, index: number): LonLat | null {
  let lat = dwell.recordNumber(index, 'D32.2');
  let lon = dwell.recordNumber(index, 'D32.3');
  if (Number.isNaN(lat + lon)) {
    lat = dwell.number('D24') + dwell.recordNumber(index, 'D32.4') * dwell.number('D10');
    lon = dwell.number('D25') + dwell.recordNumber(index, 'D32.5') * dwell.number('D11');
    lon -= 360 * Math.round(lon / 360);
  }
  return Math.abs(lat) <= 90 && !Number.isNaN(lon) ? [lon, lat] : null;
}
