import { inSeconds, type ReportAt } from './check';

/** A silence is a gap when it lasts this many usual intervals, within these bounds. */
const GAP_INTERVALS = 4;
const SHORTEST_GAP_SECONDS = 1.5;
const CERTAIN_GAP_SECONDS = 30;
/** Packets closer than this are one burst, and say nothing of the rate. */
const BURST_SECONDS = 0.005;

/** Finds silences that are long for this channel's own rate. */
export class GapCheck {
  private lastPacket = NaN;
  private lastFrame = NaN;
  private usualInterval = NaN;

  constructor(
    private readonly subject: string | undefined,
    private readonly report: ReportAt,
  ) {}

  packet(time: number): void {
    const silence = time - this.lastPacket;
    if (silence > BURST_SECONDS) {
      const longest = this.longestUsual();
      if (silence > longest) this.reportGap(silence);
      const interval = Math.min(silence, 2 * longest);
      this.usualInterval = Number.isNaN(this.usualInterval)
        ? interval
        : this.usualInterval + (interval - this.usualInterval) / 8;
    }
    this.lastPacket = time;
  }

  frame(time: number): void {
    this.lastFrame = time;
  }

  finish(): void {
    const silence = this.lastFrame - this.lastPacket;
    if (silence > this.longestUsual()) this.reportGap(silence);
  }

  private longestUsual(): number {
    if (Number.isNaN(this.usualInterval)) return CERTAIN_GAP_SECONDS;
    return Math.min(CERTAIN_GAP_SECONDS, Math.max(SHORTEST_GAP_SECONDS, GAP_INTERVALS * this.usualInterval));
  }

  private reportGap(seconds: number): void {
    const cause = `The metadata falls silent; the first gap lasts ${inSeconds(seconds)}.`;
    const action = 'The last values hold for up to 30 s and show their age. After that they are unknown.';
    this.report(
      { code: 'metadata-gap', severity: 'warning', subject: this.subject, cause, action },
      this.lastPacket,
    );
  }
}
