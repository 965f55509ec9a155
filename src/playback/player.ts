import type { Problem } from '../formats/problem';
import type { Mission } from '../mission/mission';

/** A decoded frame, ready to draw. It is valid until the next one is shown. */
export interface Picture {
  image: VideoFrame | ImageBitmap | HTMLCanvasElement | HTMLVideoElement;
  /** The size in coded pixels, which is what VMTI counts in. */
  width: number;
  height: number;
  /** Width over height as it should be shown, with the pixel aspect ratio applied. */
  aspectRatio: number;
}

export interface ShownFrame {
  /** Seconds on the timeline. */
  time: number;
  /** Null where there is no video at this time. */
  picture: Picture | null;
  /** The index that holds this frame's metadata: the recording's, or a look-ahead past its indexed part. */
  mission: Mission;
}

export interface PlayerStatus {
  playing: boolean;
  /** A seek or a buffer is being waited for. */
  waiting: boolean;
  speed: number;
  loop: boolean;
  muted: boolean;
  hasAudio: boolean;
  /** What decodes the video, such as `H.264, WebCodecs`. */
  decoder: string | null;
  /** Why there is no picture, or no fresh one, in words for the user. */
  message: string | null;
}

export interface PlayerListener {
  /** Called in an animation frame, so that picture and metadata reach the screen together. */
  frame(shown: ShownFrame): void;
  status(change: Partial<PlayerStatus>): void;
  problem(problem: Problem, time: number): void;
}

/** Plays a recording, a live feed or a bare clock. Times are seconds on the mission's timeline. */
export interface Player {
  play(): void;
  pause(): void;
  /** Shows exactly the frame at `time`. */
  seek(time: number): void;
  /** Shows something near `time` at once, and the exact frame when the calls stop. */
  scrub(time: number): void;
  /** Pauses and moves by whole frames, or by packets where there is no video. */
  step(frames: number): void;
  setSpeed(speed: number): void;
  setLoop(loop: boolean): void;
  setMuted(muted: boolean): void;
  /**
   * A picture `width` pixels wide, without disturbing playback: the key frame near `time`, or with `exact` the
   * very frame. The caller closes the bitmap. Null where there is none.
   */
  still(time: number, width: number, exact?: boolean): Promise<{ image: ImageBitmap; time: number } | null>;
  close(): void;
}
