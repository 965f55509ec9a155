import { ptsDifference, TICKS_PER_SECOND } from '../../formats/mpegts/clock';
import type { Frame } from '../frame';
import { MICROSECONDS_PER_SECOND } from '../time-basis';
import { lastAtOrBefore } from '../time-rows';
import { insertByTime } from './frame-queue';

/** A run of video over which the PTS is continuous. Ticks are 90 kHz on the timeline. */
export interface Stretch {
  index: number;
  /** A recent PTS and its place, so that a stretch may outlast a wrap. */
  pts: number;
  ticks: number;
  firstTicks: number;
  lastTicks: number;
}

/** A picture's place in the stream. */
export interface StreamPosition {
  offset: number;
  /** The time of the frame that is due when this picture is sent; it never decreases. */
  time: number;
  stretch: number;
}

/** A packet and the frame nearest to it differ by less than this, if they share a clock. */
const STAMP_REACH_SECONDS = 1.5;

/** The last few seconds of video, as KLV packets are tied to it: by position, by PTS and by time stamp. */
export class RecentVideo {
  /** In stream order. */
  positions: StreamPosition[] = [];
  firstOffset = Infinity;
  private readonly stretches: Stretch[] = [];
  /** In time order. */
  private stamped: { time: number; stamp: number }[] = [];
  private lastStamp = NaN;

  /** The time of the newest position, or null before the video has started. */
  get now(): number | null {
    return this.positions.at(-1)?.time ?? null;
  }

  get hasStamps(): boolean {
    return this.stamped.length > 0;
  }

  addStretch(pts: number, ticks: number): Stretch {
    const stretch = { index: this.stretches.length, pts, ticks, firstTicks: ticks, lastTicks: ticks };
    this.stretches.push(stretch);
    return stretch;
  }

  addPicture({ offset, stretch, time, stamp }: Frame, dueTime: number): void {
    this.firstOffset = Math.min(this.firstOffset, offset);
    this.positions.push({ offset, stretch, time: Math.max(dueTime, this.now ?? dueTime) });
    if (Number.isNaN(stamp)) return;
    // A stamp that repeats does not tell frames apart.
    if (stamp !== this.lastStamp) insertByTime(this.stamped, { time, stamp });
    else if (this.stamped.at(-1)?.stamp === stamp) this.stamped.pop();
    this.lastStamp = stamp;
  }

  forgetBefore(time: number): void {
    const { positions, stamped } = this;
    positions.splice(
      0,
      lastAtOrBefore(positions.length, (i) => positions[i]!.time, time),
    );
    stamped.splice(0, 1 + lastAtOrBefore(stamped.length, (i) => stamped[i]!.time, time));
  }

  /** The index in `positions` of the last picture that starts before `offset`; -1 if there is none. */
  positionBefore(offset: number): number {
    const { positions } = this;
    return lastAtOrBefore(positions.length, (i) => positions[i]!.offset, offset);
  }

  /** The first place in the stream that is later than `time`. */
  offsetAfter(time: number): number {
    const { positions } = this;
    const index = lastAtOrBefore(positions.length, (i) => positions[i]!.time, time);
    return index < 0 ? -Infinity : (positions[index + 1]?.offset ?? Infinity);
  }

  /** Near a jump, KLV may be a stretch ahead of the video or behind it; the likeliest reading wins. */
  timeOfPts(pts: number, near: StreamPosition, expected: number): number {
    let best = NaN;
    let leastDoubt = Infinity;
    for (let index = near.stretch - 1; index <= near.stretch + 1; index++) {
      const stretch = this.stretches[index];
      if (!stretch) continue;
      const ticks = stretch.ticks + ptsDifference(pts, stretch.pts);
      const outside = Math.max(0, stretch.firstTicks - ticks, ticks - stretch.lastTicks);
      const doubt = Math.abs(ticks - expected * TICKS_PER_SECOND) + outside;
      if (doubt >= leastDoubt) continue;
      best = ticks / TICKS_PER_SECOND;
      leastDoubt = doubt;
    }
    return best;
  }

  /** When the frames' clock reads `stamp`, looking from the frames near `expected`; NaN if it never does. */
  timeOfStamp(stamp: number, expected: number): number {
    const timeBy = (frame: { time: number; stamp: number }) =>
      frame.time + (stamp - frame.stamp) / MICROSECONDS_PER_SECOND;
    const frame = this.stampedNear(timeBy(this.stampedNear(expected)));
    return Math.abs(timeBy(frame) - frame.time) <= STAMP_REACH_SECONDS ? timeBy(frame) : NaN;
  }

  private stampedNear(time: number): { time: number; stamp: number } {
    const { stamped } = this;
    const index = Math.max(
      0,
      lastAtOrBefore(stamped.length, (i) => stamped[i]!.time, time),
    );
    const [before, after] = [stamped[index]!, stamped[index + 1]];
    return after && after.time - time < time - before.time ? after : before;
  }
}
