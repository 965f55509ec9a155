import type { Frame } from '../frame';
import { type FrameBlock, packFrames } from '../frame-index';
import { SAME_INSTANT } from '../time-rows';

/** Few enough that the frames waiting for their block die young, which spares the garbage collector. */
const BLOCK_FRAMES = 1024;

export function insertByTime<Timed extends { time: number }>(sorted: Timed[], item: Timed): void {
  let index = sorted.length;
  while (index > 0 && sorted[index - 1]!.time > item.time) index--;
  if (index === sorted.length) sorted.push(item);
  else sorted.splice(index, 0, item);
}

/** Puts frames from decode order into presentation order, and packs them into blocks. */
export class FrameQueue {
  private readonly waiting: Frame[] = [];
  private released: Frame[] = [];
  private blocks: FrameBlock[] = [];
  /** The time of the last frame released. */
  releasedUntil = -Infinity;

  constructor(private readonly onFrame: (time: number) => void) {}

  add(frame: Frame): void {
    insertByTime(this.waiting, frame);
  }

  /** `time` is one that no frame still to come precedes. */
  releaseUpTo(time: number): void {
    const firstLater = this.waiting.findIndex((frame) => frame.time > time);
    for (const frame of this.waiting.splice(0, firstLater < 0 ? this.waiting.length : firstLater)) {
      // A repeated PTS must not make two frames one instant, or one of them could never be shown.
      frame.time = Math.max(frame.time, this.releasedUntil + 2 * SAME_INSTANT);
      this.releasedUntil = frame.time;
      if (this.released.length === BLOCK_FRAMES || this.released[0]?.stretch !== frame.stretch) this.seal();
      this.released.push(frame);
      this.onFrame(frame.time);
    }
  }

  takeBlocks(): FrameBlock[] {
    this.seal();
    const { blocks } = this;
    this.blocks = [];
    return blocks;
  }

  private seal(): void {
    if (this.released.length > 0) this.blocks.push(packFrames(this.released));
    this.released = [];
  }
}
