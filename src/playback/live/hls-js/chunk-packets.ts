import { concatBytes } from '../../../formats/bytes';
import { ptsDifference, TICKS_PER_SECOND } from '../../../formats/mpegts/clock';
import { collectPes } from '../../../formats/mpegts/collect-pes';
import { Demuxer } from '../../../formats/mpegts/demuxer';
import { Muxer, type MuxPes } from '../../../formats/mpegts/muxer';
import { DECLARATIONS, STREAM_IDS } from '../../../formats/mpegts/muxer-streams';
import type { Pes } from '../../../formats/mpegts/pes';
import type { ByteSource } from '../../../formats/source/byte-source';
import type { Frame } from '../../../mission/frame';
import type { FrameIndex } from '../../../mission/frame-index';
import { type Chunk, MOST_REORDERED_FRAMES } from './chunks';

/** The PTS of the play clock's 0. It leaves room for decode times and sound before the first frame. */
export const PLAY_CLOCK_PTS = 10 * TICKS_PER_SECOND;

const PIDS = { table: 0x1000, video: 0x100, audio: 0x101 };
/** Read past the last picture, for sound that starts before its end. */
const AUDIO_OVERHANG_BYTES = 512 * 188;
/** Sound stamped further than this from the pictures beside it belongs to another stretch. */
const AUDIO_REACH_TICKS = 3 * TICKS_PER_SECOND;

export interface ChunkFormat {
  /** The PID of AAC sound to include. */
  audioPid: number | null;
  /** Seconds by which pictures are decoded before they are shown. */
  decodeLead: number;
}

const toPts = (playTime: number) => PLAY_CLOCK_PTS + Math.round(playTime * TICKS_PER_SECOND);

/**
 * A chunk as the plainest of transport streams: one program, one PES packet a picture, and a clock that runs
 * on evenly. hls.js stalls on an untagged jump, restamps the frame after a hole and fails on MP2 sound;
 * here it meets none of them, and each frame it shows can be found in the index again.
 */
export async function chunkPackets(
  chunk: Chunk,
  frames: FrameIndex,
  source: ByteSource,
  { audioPid, decodeLead }: ChunkFormat,
): Promise<Uint8Array<ArrayBuffer>> {
  const pictures = picturesOf(chunk, frames, source.size);
  if (pictures.some(({ offset, end }) => end === offset)) throw new Error('Pictures share a PES packet.');
  const first = frames.at(chunk.firstRow);
  const [start, end] = [pictures[0]!.offset, pictures.at(-1)!.end];
  const bytes = await source.read(start, end - start + (audioPid === null ? 0 : AUDIO_OVERHANG_BYTES));
  const sent = readPes(bytes, start, audioPid === null ? [first.pid] : [first.pid, audioPid]);

  const video = sent.filter(({ pid }) => pid === first.pid);
  const decodeStep = Math.floor((chunk.duration * TICKS_PER_SECOND) / pictures.length);
  const units: MuxPes[] = pictures.map(({ offset, end, time }, index) => ({
    pid: PIDS.video,
    streamId: STREAM_IDS.video,
    payload: concatBytes(
      video.filter((pes) => pes.offset >= offset && pes.offset < end).map((pes) => pes.payload),
    ),
    pts: toPts(chunk.playTime + time - chunk.time),
    dts: toPts(chunk.playTime - decodeLead) + index * decodeStep,
  }));
  for (const { pid, pts, offset, payload } of sent) {
    const ticks = ptsDifference(pts ?? NaN, first.pts);
    const isNear =
      ticks > -AUDIO_REACH_TICKS && ticks < chunk.duration * TICKS_PER_SECOND + AUDIO_REACH_TICKS;
    if (pid !== audioPid || offset >= end || !isNear) continue;
    units.push({ pid: PIDS.audio, streamId: STREAM_IDS.audio, payload, pts: toPts(chunk.playTime) + ticks });
  }

  const streams = [{ pid: PIDS.video, ...DECLARATIONS[first.codec] }];
  if (audioPid !== null) streams.push({ pid: PIDS.audio, ...DECLARATIONS.aac });
  const muxer = new Muxer();
  const tables = muxer.tables([{ number: 1, pmtPid: PIDS.table, pcrPid: PIDS.video, streams }]);
  return concatBytes([tables, ...units.map((unit) => muxer.pes(unit))]);
}

/** In the order sent. Each ends where the next picture starts, be that one in the chunk or not. */
function picturesOf(
  { firstRow, endRow }: Chunk,
  frames: FrameIndex,
  size: number,
): (Frame & { end: number })[] {
  const from = Math.max(frames.firstRow, firstRow - MOST_REORDERED_FRAMES);
  const to = Math.min(frames.endRow, endRow + MOST_REORDERED_FRAMES);
  return Array.from({ length: to - from }, (_, index) => ({ ...frames.at(from + index), row: from + index }))
    .sort((a, b) => a.offset - b.offset)
    .map((frame, index, all) => ({ ...frame, end: all[index + 1]?.offset ?? size }))
    .filter(({ row }) => row >= firstRow && row < endRow);
}

function readPes(bytes: Uint8Array, offset: number, pids: number[]): Pes[] {
  const found: Pes[] = [];
  const demuxer = new Demuxer({}, offset);
  for (const pid of pids)
    demuxer.listen(
      pid,
      collectPes((pes) => found.push(pes)),
    );
  demuxer.push(bytes);
  demuxer.flush();
  return found;
}
