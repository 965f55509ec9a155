import { ptsDifference, TICKS_PER_SECOND, wrapPts } from '../../formats/mpegts/clock';
import { Demuxer } from '../../formats/mpegts/demuxer';
import type { ByteSource } from '../../formats/source/byte-source';
import type { Frame } from '../frame';
import { HOLD_SECONDS } from '../time-basis';
import type { IngestOptions } from './options';

/** Reading starts this far before the time wanted, so that held values and a key frame are in hand. */
export const LEAD_IN_SECONDS = HOLD_SECONDS + 5;
const CLOSE_ENOUGH_SECONDS = 4;
const MOST_PROBES = 8;
const PROBE_BYTES = 1024 ** 2;
/** A PTS that implies a bit rate this many times off the known one has jumped on the way. */
const PLAUSIBLE_RATE_FACTOR = 4;

type Point = Pick<Frame, 'time' | 'pts' | 'offset'>;

export interface LookAheadPlan extends Required<Pick<IngestOptions, 'startOffset' | 'startTime'>> {
  /** The PTS jumps on the way there, so times come from the bit rate. */
  isEstimated: boolean;
}

async function firstPtsAfter(source: ByteSource, offset: number, pid: number): Promise<number | null> {
  let pts: number | null = null;
  const demuxer = new Demuxer({}, offset);
  demuxer.listen(pid, { begin: (header) => (pts ??= header.pts), data: () => false, end: () => undefined });
  demuxer.push(await source.read(offset, PROBE_BYTES));
  return pts;
}

/** Finds where to start reading for `time`, which lies past `known`, the last frame indexed so far. */
export async function planLookAhead(source: ByteSource, known: Frame, time: number): Promise<LookAheadPlan> {
  const bytesPerSecond = Math.max(1, known.offset) / Math.max(1, known.time);
  const lastOffset = Math.max(
    known.offset,
    source.size - Math.max(PROBE_BYTES, LEAD_IN_SECONDS * bytesPerSecond),
  );
  const wanted = time - LEAD_IN_SECONDS;
  let before: Point = known;
  let after: Point | null = null;
  let best: Point | null = null;
  for (let probe = 0; probe < MOST_PROBES; probe++) {
    const rate: number = after ? (after.offset - before.offset) / (after.time - before.time) : bytesPerSecond;
    const offset = Math.floor(Math.min(lastOffset, before.offset + Math.max(0, wanted - before.time) * rate));
    const pts = await firstPtsAfter(source, offset, known.pid);
    const byRate = (offset - known.offset) / bytesPerSecond;
    const byPts = pts === null ? NaN : wrapPts(pts - known.pts) / TICKS_PER_SECOND;
    if (pts === null || byPts > byRate * PLAUSIBLE_RATE_FACTOR || byPts < byRate / PLAUSIBLE_RATE_FACTOR) {
      const startOffset = Math.floor(
        Math.min(lastOffset, known.offset + Math.max(0, wanted - known.time) * bytesPerSecond),
      );
      return {
        startOffset,
        startTime: () => known.time + (startOffset - known.offset) / bytesPerSecond,
        isEstimated: true,
      };
    }
    const point = { time: known.time + byPts, pts, offset };
    if (point.time > wanted + CLOSE_ENOUGH_SECONDS) after = point;
    else before = best = point;
    if (best === point && (point.time >= wanted - CLOSE_ENOUGH_SECONDS || offset === Math.floor(lastOffset)))
      break;
  }
  const start = best ?? known;
  const startTime = (pts: number) => start.time + ptsDifference(pts, start.pts) / TICKS_PER_SECOND;
  return { startOffset: start.offset, startTime, isEstimated: false };
}
