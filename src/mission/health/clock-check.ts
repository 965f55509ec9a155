import type { Problem } from '../../formats/problem';
import { inSeconds, type ReportAt } from './check';

/** A step that differs from the video's by this much, plus a share of its length, is a jump. */
const JUMP_SECONDS = 1;
const JUMP_SHARE = 0.2;
/** Drift is reported each time that it adds up to this. */
const DRIFT_SECONDS = 0.5;
const SAME_BURST_SECONDS = 0.001;
const EARLIEST_PLAUSIBLE = Date.UTC(1990, 0) * 1000;
const LATEST_PLAUSIBLE = Date.UTC(2100, 0) * 1000;

const STILL_IN_STEP =
  'Each packet stays with its own place in the recording, so only the time of day is in doubt.';

/** Compares the Precision Time Stamps with the timeline. */
export class ClockCheck {
  private lastTime = NaN;
  /** The last stamp, and when it first appeared: a coarse clock is right only at its ticks. */
  private stamp = NaN;
  private tickTime = NaN;
  /** The tick from which drift is measured. */
  private anchorStamp = NaN;
  private anchorTime = NaN;
  private readonly repeated: Problem;
  private readonly implausible: Problem;

  constructor(
    private readonly subject: string | undefined,
    private readonly report: ReportAt,
  ) {
    const cause =
      'A packet has the same time stamp as the one before: the clock is coarse or stuck, or packets are sent twice.';
    this.repeated = { ...this.problem('repeated-time-stamp', cause), severity: 'note' };
    this.implausible = this.problem(
      'implausible-time',
      'A time stamp lies before 1990 or after 2100, so the clock was probably not set.',
    );
  }

  packet(time: number, stamp: number): void {
    if (Number.isNaN(stamp)) return;
    if (stamp < EARLIEST_PLAUSIBLE || stamp > LATEST_PLAUSIBLE) this.report(this.implausible, time);
    if (stamp !== this.stamp) this.tick(time, stamp);
    else if (time - this.lastTime > SAME_BURST_SECONDS) this.report(this.repeated, time);
    this.lastTime = time;
  }

  private tick(time: number, stamp: number): void {
    const step = (stamp - this.stamp) / 1e6;
    const elapsed = time - this.tickTime;
    const isFirst = Number.isNaN(step);
    this.stamp = stamp;
    this.tickTime = time;
    if (isFirst) return;
    if (Math.abs(step - elapsed) > JUMP_SECONDS + JUMP_SHARE * elapsed) {
      const cause = `The time stamp jumps, first by ${inSeconds(step - elapsed)} ${step < elapsed ? 'backwards' : 'forwards'}.`;
      this.report(this.problem('clock-jump', cause), time);
      this.anchorTime = NaN;
      return;
    }
    if (step < 0) {
      const cause = `A time stamp is earlier than the one before, first by ${inSeconds(step)}.`;
      this.report({ ...this.problem('clock-steps-back', cause), severity: 'note' }, time);
    }
    this.measureDrift(time, stamp);
  }

  private measureDrift(time: number, stamp: number): void {
    const elapsed = time - this.anchorTime;
    const gained = (stamp - this.anchorStamp) / 1e6 - elapsed;
    if (Math.abs(gained) <= DRIFT_SECONDS) return;
    if (!Number.isNaN(gained)) {
      const cause = `The time stamps drift against the video: they first ${gained > 0 ? 'gain' : 'lose'} ${inSeconds(gained)} in ${inSeconds(elapsed)}.`;
      this.report(this.problem('clock-drift', cause), time);
    }
    this.anchorStamp = stamp;
    this.anchorTime = time;
  }

  private problem(code: string, cause: string): Problem {
    return { code, severity: 'warning', subject: this.subject, cause, action: STILL_IN_STEP };
  }
}
