import { concatBytes } from '../bytes';
import { ptsDifference, TICKS_PER_SECOND } from '../mpegts/clock';
import { collectPes } from '../mpegts/collect-pes';
import { Demuxer } from '../mpegts/demuxer';
import type { Pes } from '../mpegts/pes';

export interface AudioSpan {
  pid: number;
  /** 90 kHz. */
  pts: number;
  seconds: number;
}

export interface CodedAudio {
  /** ADTS or MPEG audio frames, from the start of one. */
  bytes: Uint8Array<ArrayBuffer>;
  /** When the first frame is due, in seconds from the span's start. Mostly negative. */
  start: number;
}

/** A decoder needs a few frames before it gives good sound. */
const RUN_UP_SECONDS = 0.15;
/** PES packets further than this before the span belong to another stretch. */
const LONGEST_PES_SECONDS = 2;

/** Takes the audio for a span of time out of a piece of transport stream. Null if there is none. */
export function cutAudio(transportStream: Uint8Array, { pid, pts, seconds }: AudioSpan): CodedAudio | null {
  const packets: (Pes & { time: number })[] = [];
  const demuxer = new Demuxer();
  let time = -Infinity;
  const onPes = (pes: Pes) => {
    if (pes.pts !== null) time = ptsDifference(pes.pts, pts) / TICKS_PER_SECOND;
    if (time > -LONGEST_PES_SECONDS && time < seconds + RUN_UP_SECONDS) packets.push({ ...pes, time });
  };
  demuxer.listen(pid, collectPes(onPes));
  demuxer.push(transportStream);
  demuxer.flush();

  const first = packets.findLastIndex((pes) => pes.pts !== null && pes.time <= -RUN_UP_SECONDS);
  const wanted = packets.slice(Math.max(0, first));
  const bytes = concatBytes(wanted.map(({ payload }) => payload));
  const syncWord = bytes.findIndex((byte, at) => byte === 0xff && bytes[at + 1]! >> 4 === 0xf);
  return syncWord < 0 ? null : { bytes: bytes.slice(syncWord), start: wanted[0]!.time };
}
