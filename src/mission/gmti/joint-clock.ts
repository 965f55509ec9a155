import type { Mission } from '../mission';
import { MICROSECONDS_PER_SECOND } from '../time-basis';
import { SAME_INSTANT } from '../time-rows';

/** The years and months from which MISP time ran one more second ahead of UTC, starting from 24 s in 1999. */
const MISP_STEPS = [
  Date.UTC(2006, 0),
  Date.UTC(2009, 0),
  Date.UTC(2012, 6),
  Date.UTC(2015, 6),
  Date.UTC(2017, 0),
];

/** Seconds by which a sender that keeps MISP time is ahead of GMTI, which keeps UTC. */
export function mispLead(utc: number): number {
  return 24 + MISP_STEPS.filter((step) => step * 1000 <= utc).length;
}

/** Converts between a mission's timeline and GMTI's UTC, which is `offset` seconds behind the mission's clock. */
export class JointClock {
  constructor(
    private readonly mission: Mission,
    private readonly offset: number,
  ) {}

  /** Microseconds since 1970. A recording with no time of day counts from 0, so that it can still be aligned. */
  gmtiUtc(time: number): number {
    const own = this.mission.utcAt(time) ?? time * MICROSECONDS_PER_SECOND;
    return Math.round(own - this.offset * MICROSECONDS_PER_SECOND);
  }

  /** The latest GMTI time that counts as having happened by `time`. */
  reachedUtc(time: number): number {
    return this.gmtiUtc(time) + SAME_INSTANT * MICROSECONDS_PER_SECOND;
  }

  /** The time of the first frame that shows what happened at `gmtiUtc`. It may lie outside the mission. */
  timeOf(gmtiUtc: number): number {
    const { mission } = this;
    const utc = gmtiUtc + this.offset * MICROSECONDS_PER_SECOND;
    const time = mission.timeAtUtc(utc) ?? utc / MICROSECONDS_PER_SECOND;
    const row = mission.frames.rowAt(time - 2 * SAME_INSTANT) + 1;
    const frameTime = row > 0 && mission.frames.has(row) ? mission.frames.time(row) : time;
    return frameTime - time < 1 ? frameTime : time;
  }

  /** Seconds from the mission's end to the start of a span of GMTI; negative if that ends first, 0 if they overlap. */
  gapTo([start, end]: readonly [number, number]): number {
    const ends = [this.gmtiUtc(this.mission.start), this.gmtiUtc(this.mission.end)];
    const gap = Math.max(0, start - Math.max(...ends)) + Math.min(0, end - Math.min(...ends));
    const seconds = gap / MICROSECONDS_PER_SECOND;
    return Math.abs(seconds) > SAME_INSTANT ? seconds : 0;
  }

  /** The offset that puts `gmtiUtc` at `time`. */
  offsetToAlign(gmtiUtc: number, time: number): number {
    return Math.round(this.offset * 1000 + (this.gmtiUtc(time) - gmtiUtc) / 1000) / 1000;
  }
}
