import { concatBytes } from '../src/formats/bytes';
import { TICKS_PER_SECOND } from '../src/formats/mpegts/clock';
import { DECLARATIONS, metadataCell, STREAM_IDS } from '../src/formats/mpegts/muxer-streams';
import type { MuxStream } from '../src/formats/mpegts/muxer-tables';
import type { ClipUnit } from './clip';
import type { Multiplex, Unit } from './multiplex';

export const PIDS = { programMap: 0x100, video: 0x1e1, audio: 0x1e2, klv: 0x1f1 } as const;

/** `sync`: in metadata cells, with a PTS. `async`: bare, with none. */
export type KlvCarriage = 'sync' | 'async' | 'async-with-pts';

export interface Timing {
  rate: number;
  /** The number of the first frame, and its PTS. */
  firstFrame: number;
  firstPts: number;
}

/** An elementary stream, with each unit's turn to be sent, counted in frames. */
export interface Track {
  stream: MuxStream;
  units: (Unit & { turn: number })[];
}

/** How long a picture waits in the decoder's buffer. */
const BUFFER_TICKS = TICKS_PER_SECOND / 5;

export function ptsOf(index: number, { firstPts, rate }: Timing): number {
  return firstPts + Math.round((index * TICKS_PER_SECOND) / rate);
}

function place(unit: ClipUnit, pid: number, { rate, firstFrame, firstPts }: Timing) {
  const frame = firstFrame + Math.round((unit.pts * rate) / TICKS_PER_SECOND);
  return { ...unit, pid, frame, pts: firstPts + unit.pts, dts: firstPts + unit.dts };
}

export function videoTrack(clip: ClipUnit[], codec: keyof typeof DECLARATIONS, timing: Timing): Track {
  const units = clip
    .map((unit) => place(unit, PIDS.video, timing))
    .map((unit, turn) => ({ ...unit, turn, pcr: unit.dts - BUFFER_TICKS }));
  return { stream: { pid: PIDS.video, ...DECLARATIONS[codec] }, units };
}

export function audioTrack(clip: ClipUnit[], codec: keyof typeof DECLARATIONS, timing: Timing): Track {
  const units = clip
    .map((unit) => place(unit, PIDS.audio, timing))
    .map((unit) => ({ ...unit, turn: unit.frame - timing.firstFrame, randomAccess: false }));
  return { stream: { pid: PIDS.audio, ...DECLARATIONS[codec] }, units };
}

/** One PES packet for each frame that has KLV packets, sent `delay` frames late. */
export function klvTrack(
  packetsByFrame: Uint8Array[][],
  carriage: KlvCarriage,
  timing: Timing,
  delay = 0,
): Track {
  const synchronous = carriage === 'sync';
  const units = packetsByFrame
    .flatMap((packets, index) => (packets.length > 0 ? [{ data: concatBytes(packets), index }] : []))
    .map(({ data, index }, sequence) => ({
      pid: PIDS.klv,
      streamId: synchronous ? STREAM_IDS.metadata : STREAM_IDS.private,
      payload: synchronous ? metadataCell(data, timing.firstFrame + sequence) : data,
      pts: carriage === 'async' ? null : ptsOf(index, timing),
      frame: timing.firstFrame + index,
      turn: index + delay,
    }));
  const declaration = synchronous ? DECLARATIONS.synchronousKlv : DECLARATIONS.asynchronousKlv;
  return { stream: { pid: PIDS.klv, ...declaration }, units };
}

/** One program of these tracks. Units with the same turn go in the order of their tracks. */
export function interleave(tracks: Track[]): Multiplex {
  const streams = tracks.map(({ stream }) => stream);
  return {
    programs: [{ number: 1, pmtPid: PIDS.programMap, pcrPid: streams[0]!.pid, streams }],
    units: tracks.flatMap(({ units }) => units).sort((a, b) => a.turn - b.turn),
  };
}
