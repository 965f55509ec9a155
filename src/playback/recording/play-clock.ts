import type { FrameIndex } from '../../mission/frame-index';
import { rowShownAt } from './positions';
import { entryFor } from './runs';

/** After a longer break, as in a hidden tab, playback goes on from where it was. */
const LONGEST_TICK_SECONDS = 0.5;
/** Being late by less than this is made up over the next animation frames, with no frame left out. */
const LONGEST_CATCH_UP_SECONDS = 0.15;
const SHORTEST_CATCH_UP_INTERVAL = 1 / 45;
/** So much waiting for the decoder at high speed, and only key frames are shown for a while. */
const WAIT_BEFORE_SKIMMING_SECONDS = 0.4;
const SLOWEST_SKIMMING_SPEED = 1.5;
const SKIMMING_SECONDS = 10;
const LONGEST_SKIM_STEP_SECONDS = 0.6;

/** Moves the playhead with the wall clock, but never past a picture that is still being decoded. */
export class PlayClock {
  speed = 1;
  private lastTick: number | null = null;
  /** Seconds on the timeline that are due and have not been played. */
  private owed = 0;
  private recentWait = 0;
  private skimmingLeft = 0;

  /** The decoder cannot keep up with this speed, so only key frames are shown. */
  get isSkimming(): boolean {
    return this.skimmingLeft > 0;
  }

  reset(): void {
    this.lastTick = null;
    this.owed = this.recentWait = this.skimmingLeft = 0;
  }

  /** The row to show for a time. */
  rowAt(frames: FrameIndex, time: number): number {
    const row = rowShownAt(frames, time);
    // The last GOP is played in full, so that playback ends on the last frame.
    return this.isSkimming && frames.entryAfter(row) >= 0 ? entryFor(frames, row) : row;
  }

  /** `now` is in milliseconds. Returns the new time. */
  advance(frames: FrameIndex, time: number, now: number, isReady: (row: number) => boolean): number {
    const elapsed = Math.min(LONGEST_TICK_SECONDS, (now - (this.lastTick ?? now)) / 1000);
    const due = time + this.owed + elapsed * this.speed;
    this.lastTick = now;
    this.owed = 0;
    this.skimmingLeft -= elapsed;

    const row = this.rowAt(frames, time);
    if (row >= 0 && !isReady(row)) return this.waitFor(frames, row, elapsed) ?? time;
    this.recentWait = Math.max(0, this.recentWait - elapsed / 4);
    const dueRow = this.rowAt(frames, due);
    if (row < 0 || dueRow <= row + 1 || this.isSkimming) return due;

    const next = frames.time(row + 1);
    const isSlowEnough = frames.interval(row) / this.speed > SHORTEST_CATCH_UP_INTERVAL;
    if (isSlowEnough && due - next < LONGEST_CATCH_UP_SECONDS) {
      this.owed = due - next;
      return next;
    }
    let reached = row + 1;
    while (reached < dueRow && isReady(reached) && isReady(reached + 1)) reached++;
    if (reached === dueRow) return due;
    return this.waitFor(frames, reached, (due - frames.time(reached)) / this.speed) ?? frames.time(reached);
  }

  /** Call while nothing can be played, so that the time does not count. */
  hold(): void {
    this.lastTick = null;
  }

  /** Returns the time of the next key frame if it gives up waiting. */
  private waitFor(frames: FrameIndex, row: number, seconds: number): number | null {
    this.recentWait += seconds;
    if (
      this.speed < SLOWEST_SKIMMING_SPEED ||
      this.isSkimming ||
      this.recentWait < WAIT_BEFORE_SKIMMING_SECONDS
    )
      return null;
    this.recentWait = 0;
    const nextEntry = frames.entryAfter(row);
    if (nextEntry < 0) return null;
    const gopSeconds = frames.time(nextEntry) - frames.time(entryFor(frames, row));
    if (gopSeconds / this.speed > LONGEST_SKIM_STEP_SECONDS) return null;
    this.skimmingLeft = SKIMMING_SECONDS;
    return frames.time(nextEntry);
  }
}
