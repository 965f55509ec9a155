import createCore, { type FfmpegCore } from '@ffmpeg/core';
import type { AudioCodec, VideoCodec } from '../../formats/mpegts/program';
import { FrameReader } from './frame-reader';
import { AUDIO_SAMPLE_RATE } from './protocol';
import { CAN_DRAW_YUV, type RawPicture } from './raw-picture';

interface VideoTask {
  kind: 'video';
  codec: VideoCodec;
  /** IVF, with each picture's index as its time stamp. */
  input: Uint8Array<ArrayBuffer>;
  firstWanted: number;
  lastWanted: number;
  /** Frames after this one come no faster than `framesPerSecond`. */
  lastUnpaced: number;
  framesPerSecond: number;
}

interface AudioTask {
  kind: 'audio';
  input: Uint8Array<ArrayBuffer>;
  codec: AudioCodec;
}

export type FfmpegTask = VideoTask | AudioTask;

/** The page's one message. Tasks then come from the decode worker, on `port`. */
export interface FfmpegStart {
  module: WebAssembly.Module;
  port: MessagePort;
}

export type FfmpegReply =
  | { kind: 'frame'; index: number; picture: RawPicture | null }
  | { kind: 'output'; bytes: Uint8Array<ArrayBuffer> }
  | { kind: 'ended' };

/** Each run leaks stack, and an instance crashes after about 146. */
const RUNS_PER_INSTANCE = 50;
const OUTPUT = '/dev/output';
const PIXEL_FORMATS = CAN_DRAW_YUV ? 'yuv420p|yuvj420p' : 'rgba';
/** Unless it is strict, the H.264 decoder learns of reordering only by losing a frame to it. */
const VIDEO_DECODERS: Record<VideoCodec, string> = {
  h264: 'h264 -strict 1',
  hevc: 'hevc',
  mpeg2: 'mpeg2video',
};
const VIDEO_OPTIONS =
  '-nofind_stream_info -fflags nofillin+noparse -flags2 showall -f ivf -i input -map 0:0 -copyts ' +
  `-fps_mode passthrough -vf format=${PIXEL_FORMATS},showinfo=checksum=0 -flush_packets 1 -f rawvideo`;
const AUDIO_DEMUXERS: Record<AudioCodec, string> = { aac: 'aac', mp2: 'mp3' };

let start: FfmpegStart;
let core: FfmpegCore | null = null;
let runs = 0;
let alarm: Int32Array | undefined;
let onOutput: (bytes: Uint8Array) => void;

function reply(message: FfmpegReply, bytes?: Uint8Array<ArrayBuffer>): void {
  start.port.postMessage(message, bytes ? [bytes.buffer] : []);
}

async function instantiate(module: WebAssembly.Module): Promise<FfmpegCore> {
  const instance = await new Promise<FfmpegCore>((resolve, reject) => {
    createCore({
      instantiateWasm: (imports, done) => void WebAssembly.instantiate(module, imports).then(done, reject),
    }).then(resolve, reject);
  });
  const device = instance.FS.makedev(64, 99);
  instance.FS.registerDevice(device, {
    write(_stream, heap, offset, length) {
      onOutput(new Uint8Array(heap.buffer, offset, length));
      return length;
    },
  });
  instance.FS.mkdev(OUTPUT, device);
  return instance;
}

/** FFmpeg cannot be suspended, so the thread sleeps. Shared WebAssembly memory needs no cross-origin isolation. */
function sleep(milliseconds: number): void {
  alarm ??= new Int32Array(new WebAssembly.Memory({ initial: 1, maximum: 1, shared: true }).buffer);
  Atomics.wait(alarm, 0, 0, milliseconds);
}

function prepareVideo(ffmpeg: FfmpegCore, task: VideoTask): string {
  const started = performance.now();
  const isWanted = (index: number) => index >= task.firstWanted && index <= task.lastWanted;
  const reader = new FrameReader(isWanted, (index, picture) => {
    const early = started + (1000 * (index - task.lastUnpaced)) / task.framesPerSecond - performance.now();
    if (picture && task.framesPerSecond > 0 && early > 0) sleep(early);
    reply({ kind: 'frame', index, picture }, picture?.bytes);
  });
  ffmpeg.setLogger(({ message }) => reader.log(message));
  onOutput = (bytes) => reader.write(bytes);
  return `-c:v ${VIDEO_DECODERS[task.codec]} ${VIDEO_OPTIONS}`;
}

function prepareAudio(ffmpeg: FfmpegCore, { codec }: AudioTask): string {
  ffmpeg.setLogger(() => undefined);
  onOutput = (chunk) => {
    const bytes = chunk.slice();
    reply({ kind: 'output', bytes }, bytes);
  };
  return `-f ${AUDIO_DEMUXERS[codec]} -i input -ac 2 -ar ${AUDIO_SAMPLE_RATE} -flush_packets 0 -f f32le`;
}

/** A crash loses only the rest of its task, and the next gets a new instance. */
async function run(task: FfmpegTask): Promise<void> {
  try {
    core ??= await instantiate(start.module);
    const command = task.kind === 'video' ? prepareVideo(core, task) : prepareAudio(core, task);
    core.FS.writeFile('input', task.input, { canOwn: true });
    core.exec('-hide_banner', '-nostats', ...command.split(' '), OUTPUT);
    core.FS.unlink('input');
    if (++runs % RUNS_PER_INSTANCE === 0) core = null;
  } catch {
    core = null;
  }
  reply({ kind: 'ended' });
}

addEventListener('message', async ({ data }: MessageEvent<FfmpegStart>) => {
  start = data;
  core = await instantiate(data.module).catch(() => null);
  data.port.onmessage = (event: MessageEvent<FfmpegTask>) => run(event.data);
  postMessage(core ? 'ready' : 'failed');
});
