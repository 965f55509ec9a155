import { bodiesOf, bodyAt, boxesIn, Fields } from './boxes';
import { type Coding, readSampleEntry } from './sample-entries';

export interface SampleDefaults {
  duration: number;
  size: number;
  flags: number;
}

export interface Track {
  id: number;
  /** Ticks a second. */
  timescale: number;
  /** Ticks that the edit list adds to a sample's time, giving the timeline that events are on. */
  editShift: number;
  isVideo: boolean;
  /** The sample entry's four letters, such as `avc1`. */
  format: string;
  coding: Coding | null;
  defaults: SampleDefaults;
}

const EMPTY_EDIT = -1;
const SAMPLE_ENTRIES_START = 8;

/** The tracks that an initialisation section describes. */
export function readTracks(init: Uint8Array): Track[] {
  const movie = bodyAt(init, 'moov');
  const movieTimescale = fieldAfterDates(bodyAt(movie, 'mvhd'));
  const defaults = new Map(bodiesOf(bodyAt(movie, 'mvex'), 'trex').map(readDefaults));
  return bodiesOf(movie, 'trak').flatMap((track) => {
    const id = fieldAfterDates(bodyAt(track, 'tkhd'));
    const timescale = fieldAfterDates(bodyAt(track, 'mdia/mdhd'));
    const entries = bodyAt(track, 'mdia/minf/stbl/stsd')?.subarray(SAMPLE_ENTRIES_START);
    const entry = entries && boxesIn(entries)[0];
    if (!entry || timescale === 0) return [];
    return {
      id,
      timescale,
      editShift: readEditShift(bodyAt(track, 'edts/elst'), timescale / (movieTimescale || timescale)),
      isVideo: bodyAt(track, 'mdia/minf/vmhd') !== undefined,
      format: entry.type,
      coding: readSampleEntry(entry),
      defaults: defaults.get(id) ?? { duration: 0, size: 0, flags: 0 },
    };
  });
}

/** The timescale of a movie or media header, and the id of a track header. */
function fieldAfterDates(header: Uint8Array | undefined): number {
  if (!header) return 0;
  const fields = new Fields(header);
  fields.bytes(fields.versionAndFlags().version === 1 ? 16 : 8);
  return fields.uint32();
}

function readDefaults(body: Uint8Array): [number, SampleDefaults] {
  const fields = new Fields(body);
  fields.versionAndFlags();
  const id = fields.uint32();
  fields.uint32();
  return [id, { duration: fields.uint32(), size: fields.uint32(), flags: fields.uint32() }];
}

function readEditShift(list: Uint8Array | undefined, ticksPerMovieTick: number): number {
  if (!list) return 0;
  const fields = new Fields(list);
  const isWide = fields.versionAndFlags().version === 1;
  const next = () => (isWide ? Number(BigInt.asIntN(64, fields.uint64())) : fields.int32());
  let delay = 0;
  for (let left = fields.uint32(); left > 0; left--) {
    const [duration, mediaTime] = [next(), next(), fields.uint32()];
    if (mediaTime !== EMPTY_EDIT) return delay - mediaTime;
    delay += Math.round(duration * ticksPerMovieTick);
  }
  return delay;
}
