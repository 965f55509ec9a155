import { readFile } from 'node:fs/promises';
import { ptsDifference, TICKS_PER_SECOND } from '../src/formats/mpegts/clock';
import { collectPes } from '../src/formats/mpegts/collect-pes';
import { Demuxer } from '../src/formats/mpegts/demuxer';
import type { MuxPes } from '../src/formats/mpegts/muxer';
import type { VideoCodec } from '../src/formats/mpegts/program';
import { BAR_COUNT, barPixels } from './bars';
import { cached } from './cache';
import { runFfmpeg } from './ffmpeg';

const x264 = (params: string) => `-c:v libx264 -preset veryfast -x264-params scenecut=0:b-adapt=0:${params}`;
const MPEG2 = '-c:v mpeg2video -q:v 4 -bf 2 -sc_threshold 1000000000';

/** All have B-frames, apart from baseline and intra refresh. */
export const ENCODINGS = {
  h264: { codec: 'h264', args: x264('bframes=2') },
  'h264-baseline': { codec: 'h264', args: `${x264('bframes=0')} -profile:v baseline` },
  'h264-interlaced': { codec: 'h264', args: x264('bframes=2:tff=1') },
  /** In this and the next, only the first picture is an IDR picture. */
  'h264-open-gop': { codec: 'h264', args: x264('bframes=3:open-gop=1') },
  'h264-intra-refresh': { codec: 'h264', args: x264('bframes=0:ref=1:intra-refresh=1') },
  hevc: { codec: 'hevc', file: 'hevc.m2t' },
  'hevc-open-gop': { codec: 'hevc', file: 'hevc-open-gop.m2t' },
  /** Open GOPs, as MPEG-2 usually has. */
  mpeg2: { codec: 'mpeg2', args: MPEG2 },
  'mpeg2-interlaced': { codec: 'mpeg2', args: `${MPEG2} -flags +ildct+ilme -top 1` },
} satisfies Record<string, { codec: VideoCodec } & ({ args: string } | { file: string })>;

export interface ClipOptions {
  video: keyof typeof ENCODINGS;
  width: number;
  height: number;
  /** A pixel's width over its height, such as `4/3`. */
  pixelAspect: string;
  frames: number;
  /** The number that the first picture shows. */
  firstFrame: number;
  /** Frames a second. */
  rate: number;
  /** Frames from one key frame to the next. */
  gop: number;
}

export type AudioEncoding = 'aac' | 'mp2' | 'ac3';

/** A PES packet of a clip, with times counted from the clip's first PTS. */
export type ClipUnit = Omit<MuxPes, 'pid'> & { pts: number; dts: number };

const FFMPEG_FIRST_PID = 0x100;

/** Pictures that show their frame numbers, in decode order. */
export function encodeBars(options: ClipOptions): Promise<ClipUnit[]> {
  const { video, width, height, pixelAspect, frames, firstFrame, rate, gop } = options;
  const encoding = ENCODINGS[video];
  if ('file' in encoding) return storedClip(encoding.file, options);
  const pixels = Array.from({ length: frames }, (_, index) => barPixels(firstFrame + index)).flat();
  return encode(
    `-f rawvideo -pix_fmt rgb24 -s ${BAR_COUNT}x1 -r ${rate} -i input -pix_fmt yuv420p ` +
      `-vf scale=${width}:${height}:flags=neighbor,setsar=${pixelAspect} -g ${gop} ${encoding.args}`,
    Uint8Array.from(pixels),
  );
}

/** The WebAssembly x265 waits for a thread that it cannot start, so HEVC comes from files. */
async function storedClip(file: string, options: ClipOptions): Promise<ClipUnit[]> {
  const { width, height, pixelAspect, frames, firstFrame, rate, gop } = options;
  const end = firstFrame + frames;
  const storedShape = width === 384 && height === 216 && pixelAspect === '1' && rate === 30 && gop === 30;
  if (!storedShape || firstFrame % gop !== 0 || frames % gop !== 0 || end > 90) {
    throw new Error('HEVC comes only as whole GOPs of the default clip; see synthetic/clips/README.md.');
  }
  const skipped = (firstFrame * TICKS_PER_SECOND) / rate;
  return readClip(await readFile(new URL(`clips/${file}`, import.meta.url)))
    .filter(({ pts }) => pts >= skipped && pts < (end * TICKS_PER_SECOND) / rate)
    .map((unit) => ({ ...unit, pts: unit.pts - skipped, dts: unit.dts - skipped }));
}

/** A tone of 440 Hz. */
export function encodeTone(encoding: AudioEncoding, seconds: number): Promise<ClipUnit[]> {
  const source = `sine=frequency=440:sample_rate=48000:duration=${seconds}`;
  return encode(`-f lavfi -i ${source} -c:a ${encoding} -b:a 64k -pes_payload_size 0`, new Uint8Array());
}

async function encode(command: string, input: Uint8Array): Promise<ClipUnit[]> {
  const args = `${command} -f mpegts`.split(' ');
  return readClip(await cached([...args, input], () => runFfmpeg(args, { input })));
}

/** Takes apart a transport stream in which FFmpeg wrote one elementary stream. */
export function readClip(bytes: Uint8Array): ClipUnit[] {
  const units: ClipUnit[] = [];
  const demuxer = new Demuxer();
  let origin: number | undefined;
  demuxer.listen(
    FFMPEG_FIRST_PID,
    collectPes(({ streamId, payload, randomAccess, pts, dts }) => {
      if (pts === null) throw new Error('FFmpeg wrote a PES packet with no PTS.');
      origin ??= pts;
      const times = { pts: ptsDifference(pts, origin), dts: ptsDifference(dts ?? pts, origin) };
      units.push({ streamId, payload, randomAccess, ...times });
    }),
  );
  demuxer.push(bytes);
  demuxer.flush();
  return units;
}
