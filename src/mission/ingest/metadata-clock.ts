import { ptsDifference, TICKS_PER_SECOND } from '../../formats/mpegts/clock';
import { MICROSECONDS_PER_SECOND } from '../time-basis';

/** Packets in decode order step back by less than this. */
const LONGEST_STEP_BACK_SECONDS = 1;
/** A step this short is ordinary flow. */
const LONGEST_FLOWING_STEP_SECONDS = 10;
/** A longer step is a silence, kept on the timeline, up to this. Beyond it the clock has jumped. */
const LONGEST_SILENCE_SECONDS = 3600;
/** A packet of another channel is placed by its own clock only this close to the leading channel. */
const FOLLOWER_REACH_SECONDS = 2;

const isWithin = (step: number, longest: number) => step > -LONGEST_STEP_BACK_SECONDS && step <= longest;

/** Runs a continuous time from the KLV alone, for where there is no video. One channel leads it. */
export class MetadataClock {
  time = 0;
  /** Seconds during which packets kept coming: `time` without its silences. */
  flowed = 0;
  private hasStarted = false;
  private timeStamp = NaN;
  private pts: number | null = null;
  private timeOfPts = 0;
  private usualStep = 1 / 30;

  lead(pts: number | null, timeStamp: number): number {
    const step = this.hasStarted ? this.stepTo(pts, timeStamp) : 0;
    this.hasStarted = true;
    this.time += step;
    if (step <= LONGEST_FLOWING_STEP_SECONDS) this.flowed += step;
    if (step > 0 && step <= LONGEST_FLOWING_STEP_SECONDS) this.usualStep = step;
    if (pts !== this.pts) this.timeOfPts = this.time;
    this.pts = pts;
    this.timeStamp = timeStamp;
    return this.time;
  }

  /** Weather, for one, is stamped when it was measured, which may be minutes before it is sent. */
  follow(pts: number | null, timeStamp: number): number {
    const byPts = this.stepByPts(pts);
    const step = Number.isNaN(byPts) ? (timeStamp - this.timeStamp) / MICROSECONDS_PER_SECOND : byPts;
    return this.time + (Math.abs(step) <= FOLLOWER_REACH_SECONDS ? step : 0);
  }

  private stepByPts(pts: number | null): number {
    if (pts === null || this.pts === null) return NaN;
    return this.timeOfPts + ptsDifference(pts, this.pts) / TICKS_PER_SECOND - this.time;
  }

  private stepTo(pts: number | null, timeStamp: number): number {
    const byStamp = (timeStamp - this.timeStamp) / MICROSECONDS_PER_SECOND;
    const byPts = pts === this.pts ? NaN : this.stepByPts(pts);
    if (isWithin(byPts, LONGEST_FLOWING_STEP_SECONDS)) return byPts;
    const isPtsJump = !Number.isNaN(byPts) && !(Math.abs(byPts - byStamp) < 1);
    return isWithin(byStamp, isPtsJump ? LONGEST_FLOWING_STEP_SECONDS : LONGEST_SILENCE_SECONDS)
      ? byStamp
      : this.usualStep;
  }
}

const FLOW_RESOLUTION_SECONDS = 0.25;

/** How much KLV had flowed at each place in the stream. A picture is known only once the next has begun. */
export class FlowLog {
  private readonly marks = [{ offset: -Infinity, flowed: 0 }];

  note(offset: number, flowed: number): void {
    if (flowed - this.marks.at(-1)!.flowed >= FLOW_RESOLUTION_SECONDS) this.marks.push({ offset, flowed });
  }

  /** Offsets are asked for in order, so what lies before one is forgotten. */
  before(offset: number): number {
    const { marks } = this;
    while (marks.length > 1 && marks[1]!.offset < offset) marks.shift();
    return marks[0]!.flowed;
  }
}
