import type { Problem } from '../../formats/problem';
import { VIDEO_CODECS } from '../../formats/video/codecs';
import type { Frame } from '../../mission/frame';
import type { FrameIndex } from '../../mission/frame-index';
import type { ReadBytes } from '../../workers/decode/protocol';
import { PictureCache } from './picture-cache';
import { frameRateAt } from './positions';
import { RunDecoder } from './run-decoder';
import { endFor, entryFor, planRun, startFor } from './runs';

/** What will be wanted after a frame. */
export type Outlook =
  /** Its neighbours. */
  | 'paused'
  /** Its neighbours, but not until it is on the screen. */
  | 'seeking'
  /** The frames that follow. */
  | 'playing'
  /** The key frames that follow. */
  | 'skimming'
  /** Nothing. */
  | 'scrubbing';

export interface SupplyListener {
  /** A picture has come, or one of the supply's fields has changed. */
  changed(): void;
  problem(problem: Problem, time: number): void;
}

interface RunInProgress {
  frames: FrameIndex;
  /** The rows of its frame 0, of its next frame, and one past its last. */
  start: number;
  next: number;
  end: number;
}

const STEPS_KEPT_READY = 5;
const KEY_FRAMES_KEPT_READY = 3;
const SECONDS_KEPT_READY = 1;

const UNDECODABLE: Problem = {
  code: 'undecodable-video',
  severity: 'warning',
  cause: 'Video frames are too damaged to decode.',
  action: 'Playback passes over them and carries on with the next frame that can be decoded.',
};
const RESTARTED: Problem = {
  code: 'decoder-restarted',
  severity: 'note',
  cause: 'The video decoder crashed or stopped answering.',
  action: 'It was restarted at the same place.',
};

/** Keeps the pictures around the playhead decoded. */
export class PictureSupply {
  readonly cache = new PictureCache();
  /** Such as `H.264, WebCodecs`. */
  decoderName: string | null = null;
  isLoadingFallback = false;
  /** Why nothing can be decoded. It stands until it is cleared. */
  failure: string | null = null;
  private readonly decoder: RunDecoder;
  private readonly reportedTimes = new Set<number>();
  private usesFallback = false;
  private run: RunInProgress | null = null;
  private trim: () => void = () => undefined;

  constructor(
    read: ReadBytes,
    private readonly listener: SupplyListener,
  ) {
    this.decoder = new RunDecoder(read, (isLoading) => {
      this.isLoadingFallback = isLoading;
      listener.changed();
    });
    this.decoder.warmUp();
  }

  want(frames: FrameIndex, row: number, outlook: Outlook, speed: number): void {
    const framesPerSecond = outlook === 'playing' ? speed * frameRateAt(frames, row) : 0;
    const rows = this.rowsToKeep(frames, row, outlook, framesPerSecond).filter(
      (r) => entryFor(frames, r) >= 0,
    );
    const needed = rows.map((neededRow) => frames.at(neededRow));
    const now = frames.time(row);
    const distanceOf = (time: number) => (outlook === 'playing' && time > now ? 0 : Math.abs(time - now));
    this.trim = () => this.cache.trim(distanceOf, needed);

    const missing = rows.filter((_, i) => this.cache.get(needed[i]!) === undefined);
    const first = missing[0];
    if (first === undefined || this.failure !== null) return;
    const isSparse = outlook === 'skimming' || outlook === 'scrubbing';
    const last = isSparse || first < row ? first : Math.max(...missing);
    if (this.isComing(frames, first)) {
      this.decoder.demand({ index: last - this.run!.start, framesPerSecond });
    } else {
      // Whoever steps back once will do so again. After a seek, WebCodecs gives the frame sooner if those behind
      // it wait for a run of their own; the fallback is too slow to decode anything twice.
      const takesBehind = first < row || (outlook === 'seeking' && this.usesFallback);
      const behind = takesBehind ? Math.floor(this.cache.capacity / 2) : 0;
      const from = Math.max(entryFor(frames, first), first - behind);
      const endsThere = isSparse || (first < row && this.usesFallback);
      this.startRun(frames, from, endsThere ? first + 1 : endFor(frames, first), last, framesPerSecond);
    }
  }

  close(): void {
    this.decoder.close();
    this.cache.close();
  }

  /** Each frame counts once, however often it is played. */
  private reportUndecodable({ time }: Frame): void {
    if (!this.reportedTimes.has(time)) this.listener.problem(UNDECODABLE, time);
    this.reportedTimes.add(time);
  }

  /** The most urgent first. */
  private rowsToKeep(frames: FrameIndex, row: number, outlook: Outlook, framesPerSecond: number): number[] {
    const series = (count: number, step: number) =>
      Array.from({ length: count }, (_, i) => row + step * (i + 1));
    switch (outlook) {
      case 'scrubbing':
      case 'seeking':
        return [row];
      case 'paused':
        return [row, ...series(STEPS_KEPT_READY, 1), ...series(STEPS_KEPT_READY, -1)];
      case 'playing':
        return [
          row,
          ...series(Math.ceil(Math.min(SECONDS_KEPT_READY * framesPerSecond, this.cache.capacity / 2)), 1),
        ];
      case 'skimming': {
        const rows = [row];
        while (rows.length <= KEY_FRAMES_KEPT_READY && rows.at(-1)! >= 0)
          rows.push(frames.entryAfter(rows.at(-1)!));
        return rows;
      }
    }
  }

  /** Whether the run in progress will give this row sooner than a new one would. */
  private isComing(frames: FrameIndex, row: number): boolean {
    const { run } = this;
    return run?.frames === frames && row >= run.next && row < run.end && startFor(frames, row) <= run.next;
  }

  private startRun(
    frames: FrameIndex,
    first: number,
    end: number,
    last: number,
    framesPerSecond: number,
  ): void {
    const { run, start } = planRun(frames, first, end);
    // A live feed may drop these rows from its index while they are being decoded.
    const wanted: Frame[] = Array.from({ length: end - first }, (_, i) => frames.at(first + i));
    const progress = (this.run = { frames, start, next: first, end });
    this.decoder.start(
      run,
      { index: last - start, framesPerSecond },
      {
        frame: (index, picture, decoder) => {
          const frame = wanted[start + index - first]!;
          progress.next = start + index + 1;
          this.cache.add(frame, picture);
          this.trim();
          this.usesFallback = decoder !== 'WebCodecs';
          if (decoder) this.decoderName = `${VIDEO_CODECS[frame.codec].name}, ${decoder}`;
          else this.reportUndecodable(frame);
          this.listener.changed();
        },
        failed: (message) => {
          this.run = null;
          this.failure = message;
          this.listener.changed();
        },
        restarted: () => this.listener.problem(RESTARTED, wanted[progress.next - first]!.time),
      },
    );
  }
}
