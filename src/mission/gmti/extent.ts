import type { LonLat } from '../../geo/position';
import { reportPosition } from './dots';
import type { GmtiFile } from './gmti-file';
import { radarTracks } from './radar-tracks';
import { dwellArea } from './shapes';

const SAMPLES = 200;

function sampleRows(count: number): number[] {
  const length = Math.min(count, SAMPLES);
  return Array.from({ length }, (_, i) => Math.floor((i * count) / length));
}

/** Places that outline a file on the map: its reports, or else what it looked at, or else where the radar flew. */
export function placesOf(file: GmtiFile): LonLat[] {
  if (file.reports.count > 1) return sampleRows(file.reports.count).map((row) => reportPosition(file, row));
  const areas = sampleRows(file.dwells.count).flatMap((row) => dwellArea({ file, row }) ?? []);
  return areas.length > 0
    ? areas
    : radarTracks([file]).flatMap(({ fixes }) => fixes.map(({ position }) => position));
}
