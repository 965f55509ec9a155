// The benchmarks' recordings, made by the project's own writers and kept in the system's temporary folder.
import {
  appendFileSync,
  closeSync,
  createReadStream,
  existsSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { concatBytes } from '../src/formats/bytes';
import { encodePacket } from '../src/formats/misb/encode';
import { TICKS_PER_SECOND } from '../src/formats/mpegts/clock';
import { Muxer } from '../src/formats/mpegts/muxer';
import { DECLARATIONS, metadataCell, STREAM_IDS } from '../src/formats/mpegts/muxer-streams';
import { BAR_COUNT, barPixels } from '../synthetic/bars';
import { cached } from '../synthetic/cache';
import { PIDS } from '../synthetic/carriage';
import { type ClipUnit, readClip } from '../synthetic/clip';
import { runFfmpeg } from '../synthetic/ffmpeg';
import { FLIGHT_DEFAULTS, itemsOf, trueFrame } from '../synthetic/flight';

export const RATE = 30;
/** The video is this many frames, over and over; its bars count them. */
export const CLIP_FRAMES = 120;
/** This many frames of 720p are about 1 GB. */
export const GIGABYTE_FRAMES = 125_000;
const FOLDER = join(tmpdir(), 'groundtrack-bench');
const FIRST_PTS = 900_000;
const TICKS_PER_FRAME = TICKS_PER_SECOND / RATE;

/** A moving test card with the frame number across its middle, B-frames and a GOP of 1 s. */
const PICTURES = {
  '720p': { width: 1280, height: 720, bitRate: '1700k' },
  tiny: { width: 192, height: 108, bitRate: '20k' },
};

export type PictureSize = keyof typeof PICTURES;

function encodeClip(size: PictureSize): Promise<Uint8Array> {
  const { width, height, bitRate } = PICTURES[size];
  const bars = Uint8Array.from(Array.from({ length: CLIP_FRAMES }, (_, frame) => barPixels(frame)).flat());
  const args = (
    `-f lavfi -i testsrc2=size=${width}x${height}:rate=${RATE} -f rawvideo -pix_fmt rgb24 -s ${BAR_COUNT}x1 -r ${RATE} -i bars ` +
    `-filter_complex [1]scale=${width}:32:flags=neighbor[bars];[0][bars]overlay=0:(H-h)/2 -frames:v ${CLIP_FRAMES} -pix_fmt yuv420p ` +
    `-c:v libx264 -preset veryfast -b:v ${bitRate} -g ${RATE} -x264-params scenecut=0:b-adapt=0:bframes=2 -f mpegts`
  ).split(' ');
  return cached([...args, bars], () => runFfmpeg(args, { bars }));
}

/** An ST 0601 packet of 40 items, checksum included, with reported corners. */
function packetOf(frame: number): Uint8Array {
  const items = itemsOf(trueFrame(frame))
    .set(4, 'N0601')
    .set(8, 70 + (frame % 3))
    .set(9, 64 + (frame % 2))
    .set(22, 900 + (frame % 50))
    .set(35, 240)
    .set(47, 0)
    .set(48, { 1: 1, 2: 1, 3: '//US', 12: 1, 13: 'US', 22: 12 })
    .set(56, 70)
    .set(59, 'BENCH')
    .set(72, FLIGHT_DEFAULTS.startTime);
  return encodePacket('ST0601', [...items]);
}

/** Makes the file unless an earlier run has. */
async function input(name: string, write: (path: string) => Promise<void> | void): Promise<string> {
  const path = join(FOLDER, name);
  if (existsSync(path)) return path;
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(`${path}.draft`, '');
  await write(`${path}.draft`);
  renameSync(`${path}.draft`, path);
  return path;
}

function muxClip(muxer: Muxer, clip: ClipUnit[], firstFrame: number): Uint8Array {
  const streams = [
    { pid: PIDS.video, ...DECLARATIONS.h264 },
    { pid: PIDS.klv, ...DECLARATIONS.synchronousKlv },
  ];
  const origin = FIRST_PTS + firstFrame * TICKS_PER_FRAME;
  const parts = clip.flatMap((unit, turn) => [
    unit.randomAccess
      ? muxer.tables([{ number: 1, pmtPid: PIDS.programMap, pcrPid: PIDS.video, streams }])
      : [],
    muxer.pes({
      ...unit,
      pid: PIDS.video,
      pts: origin + unit.pts,
      dts: origin + unit.dts,
      pcr: origin + unit.dts - 9000,
    }),
    muxer.pes({
      pid: PIDS.klv,
      streamId: STREAM_IDS.metadata,
      payload: metadataCell(packetOf(firstFrame + turn), firstFrame + turn),
      pts: origin + turn * TICKS_PER_FRAME,
    }),
  ]);
  return concatBytes(parts);
}

/** A flight with one packet to each frame. */
export function flightFile(size: PictureSize, frames: number): Promise<string> {
  return input(`${size}-${frames}.ts`, async (path) => {
    const [clip, muxer] = [readClip(await encodeClip(size)), new Muxer()];
    for (let frame = 0; frame < frames; frame += CLIP_FRAMES)
      appendFileSync(path, muxClip(muxer, clip, frame));
  });
}

export function bareKlvFile(packets: number): Promise<string> {
  return input(`${packets}.klv`, (path) => {
    for (let first = 0; first < packets; first += 1000) {
      appendFileSync(path, concatBytes(Array.from({ length: 1000 }, (_, index) => packetOf(first + index))));
    }
  });
}

export function repeatedFile(source: string, times: number): Promise<string> {
  return input(`${times}-times.ts`, async (path) => {
    const file = openSync(path, 'a');
    for (let copy = 0; copy < times; copy++) {
      for await (const chunk of createReadStream(source, { highWaterMark: 8 * 1024 ** 2 }))
        writeSync(file, chunk);
    }
    closeSync(file);
  });
}

/** The 720p video alone, as MP4. */
export function mp4File(frames: number): Promise<string> {
  return input(`720p-${frames}.mp4`, async (path) => {
    const flight = readFileSync(await flightFile('720p', frames));
    writeFileSync(path, await runFfmpeg('-i flight -map 0:v -c copy -f mp4'.split(' '), { flight }));
  });
}
