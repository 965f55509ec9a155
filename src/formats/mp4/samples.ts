import { bodiesOf, bodyAt, boxesIn, Fields } from './boxes';
import type { SampleDefaults, Track } from './tracks';

/** Times are in the track's ticks. They may count from 1970, which is too far for a number to be exact. */
export interface Sample {
  decodeTime: bigint;
  presentationTime: bigint;
  isSync: boolean;
  data: Uint8Array;
}

const HEADER_HAS = { baseOffset: 0x01, description: 0x02, duration: 0x08, size: 0x10, flags: 0x20 };
const RUN_HAS = {
  dataOffset: 0x001,
  firstFlags: 0x004,
  duration: 0x100,
  size: 0x200,
  flags: 0x400,
  delay: 0x800,
};
const NOT_SYNC = 0x10000;

/** One track's samples in a media segment, in decode order, as far as their data is there. */
export function readSamples(segment: Uint8Array, track: Track): Sample[] {
  const movieFragments = boxesIn(segment).filter(({ type }) => type === 'moof');
  return movieFragments.flatMap(({ body, start }) =>
    bodiesOf(body, 'traf').flatMap((fragment) => [...samplesOf(fragment, segment.subarray(start), track)]),
  );
}

/** HLS requires offsets to count from the start of the movie fragment, which is where `data` starts. */
function* samplesOf(fragment: Uint8Array, data: Uint8Array, track: Track): Generator<Sample> {
  const defaults = readHeader(bodyAt(fragment, 'tfhd'), track);
  if (!defaults) return;
  let decodeTime = readDecodeTime(bodyAt(fragment, 'tfdt')) + BigInt(track.editShift);
  let offset = 0;
  for (const run of bodiesOf(fragment, 'trun')) {
    const fields = new Fields(run);
    const { flags: has } = fields.versionAndFlags();
    const count = Math.min(fields.uint32(), data.length);
    if (has & RUN_HAS.dataOffset) offset = fields.int32();
    const firstFlags = has & RUN_HAS.firstFlags ? fields.uint32() : defaults.flags;
    for (let index = 0; index < count; index++) {
      const duration = has & RUN_HAS.duration ? fields.uint32() : defaults.duration;
      const size = has & RUN_HAS.size ? fields.uint32() : defaults.size;
      const usualFlags = index === 0 ? firstFlags : defaults.flags;
      const isSync = !((has & RUN_HAS.flags ? fields.uint32() : usualFlags) & NOT_SYNC);
      const presentationTime = decodeTime + BigInt(has & RUN_HAS.delay ? fields.int32() : 0);
      if (offset < 0 || offset + size > data.length) return;
      if (size > 0)
        yield { decodeTime, presentationTime, isSync, data: data.subarray(offset, offset + size) };
      decodeTime += BigInt(duration);
      offset += size;
    }
  }
}

/** Null if the fragment is another track's. */
function readHeader(header: Uint8Array | undefined, { id, defaults }: Track): SampleDefaults | null {
  if (!header) return null;
  const fields = new Fields(header);
  const { flags: has } = fields.versionAndFlags();
  if (fields.uint32() !== id) return null;
  if (has & HEADER_HAS.baseOffset) fields.uint64();
  if (has & HEADER_HAS.description) fields.uint32();
  return {
    duration: has & HEADER_HAS.duration ? fields.uint32() : defaults.duration,
    size: has & HEADER_HAS.size ? fields.uint32() : defaults.size,
    flags: has & HEADER_HAS.flags ? fields.uint32() : defaults.flags,
  };
}

function readDecodeTime(body: Uint8Array | undefined): bigint {
  if (!body) return 0n;
  const fields = new Fields(body);
  return fields.versionAndFlags().version === 1 ? fields.uint64() : BigInt(fields.uint32());
}
