import { pointBetween } from '../../geo/wgs84';
import type { LonLat } from '../../geo/position';
import { lastAtOrBefore } from '../time-rows';
import { missionKey } from './calendar';
import type { GmtiFile } from './gmti-file';

export interface RadarTrack {
  /** The platform's ID. */
  name: string;
  fixes: { utc: number; position: LonLat }[];
}

const MOST_FIXES_PER_TABLE = 2000;
/** Across a longer silence the radar could have gone anywhere. */
const LONGEST_GAP = 300e6;

/** Where each radar flew, from its dwells and its Platform Location segments, thinned for drawing. */
export function radarTracks(files: readonly GmtiFile[]): RadarTrack[] {
  const tracks = new Map<string, RadarTrack>();
  for (const file of files) {
    const { dwells, locations } = file;
    const sources = [
      { table: dwells, lon: dwells.columns.sensorLon, lat: dwells.columns.sensorLat },
      { table: locations, lon: locations.columns.lon, lat: locations.columns.lat },
    ];
    for (const { table, lon, lat } of sources) {
      const count = Math.min(table.count, MOST_FIXES_PER_TABLE);
      for (let i = 0; i < count; i++) {
        const row = Math.round((i * (table.count - 1)) / Math.max(1, count - 1));
        if (Number.isNaN(lon[row]! + lat[row]!)) continue;
        const header = file.headers[table.columns.header[row]!]!;
        const track = tracks.get(missionKey(header)) ?? { name: String(header.P8), fixes: [] };
        track.fixes.push({ utc: file.utcAt(table, row), position: [lon[row]!, lat[row]!] });
        tracks.set(missionKey(header), track);
      }
    }
  }
  for (const { fixes } of tracks.values()) fixes.sort((a, b) => a.utc - b.utc);
  return [...tracks.values()];
}

/** Null before the first fix, and long after the last. */
export function radarAt({ fixes }: RadarTrack, utc: number): LonLat | null {
  const index = lastAtOrBefore(fixes.length, (i) => fixes[i]!.utc, utc);
  const [before, after] = [fixes[index], fixes[index + 1]];
  if (!before || utc - before.utc > LONGEST_GAP) return null;
  if (!after || after.utc - before.utc > LONGEST_GAP) return before.position;
  return pointBetween(before.position, after.position, (utc - before.utc) / (after.utc - before.utc));
}
