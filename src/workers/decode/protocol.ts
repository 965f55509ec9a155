import type { VideoCodec } from '../../formats/mpegts/program';

/** Gives fewer than `length` bytes only at the end. The caller owns the result. */
export type ReadBytes = (offset: number, length: number) => Promise<Uint8Array<ArrayBuffer>>;

/** Frames that one pass of a decoder gives. They are known by their index in `frames`. */
export interface Run {
  pid: number;
  codec: VideoCodec;
  /** In presentation order, from the start of a GOP. */
  frames: { offset: number; pts: number }[];
  /** Those before this one are decoded only because later ones refer to them. */
  firstWanted: number;
  entryOffset: number;
  /** Where to look for the parameter sets if the entry point comes without them. */
  streamOffset: number;
}

export interface Demand {
  /** The last frame that there is room for now. A decoder may go some way beyond it. */
  index: number;
  /** How fast `index` will move on; 0 while paused. */
  framesPerSecond: number;
}

export interface DecodedPicture {
  image: VideoFrame | ImageBitmap;
  width: number;
  height: number;
  aspectRatio: number;
}

export type DecoderName = 'WebCodecs' | 'WebAssembly';

/** What the decode worker asks of the page. */
export interface DecodeHost {
  read: ReadBytes;
  /** Pictures come in order. One that is passed over could not be decoded. */
  picture(runId: number, index: number, picture: DecodedPicture, decoder: DecoderName): void;
  /** Work goes on, though it has given no picture lately. */
  progress(): void;
  /** Starts FFmpeg's worker, which takes its tasks from `port`. */
  startFallback(port: MessagePort): Promise<void>;
  stopFallback(): void;
}

export const AUDIO_SAMPLE_RATE = 48_000;
