import type { Fields } from '../../formats/gmti/layout';
import type { SegmentView } from '../../formats/gmti/segment-view';
import type { ReportProblem } from '../../formats/problem';
import { BAD_DATE, MIDNIGHT_RESET } from './problems';
import type { Stamp } from './schema';

const DAY_MS = 86_400_000;
/** A step this long, within one day's range, is midnight passing rather than a gap. */
const MIDNIGHT_STEP_MS = 20 * 3_600_000;

/** UTC in microseconds at the start of a day, or NaN if there is no such day. */
export function midnightOf(year: number, month: number, day: number): number {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists =
    year >= 1970 && year <= 9999 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? date.getTime() * 1000 : NaN;
}

export function startOfDay(utc: number): number {
  return utc - (utc % (DAY_MS * 1000));
}

export function utcOf(days: readonly number[], { day, milliseconds }: Stamp): number {
  return (days[day] ?? NaN) + milliseconds * 1000;
}

/** Names the platform and the mission that a packet belongs to. */
export function missionKey(header: Fields): string {
  return `${header.P3} ${header.P8} ${header.P9}`;
}

interface Clock {
  day: number;
  /** As the last Mission Segment gave it. */
  midnight: number;
  /** Midnights at which the time went back to zero, though the standard has it count on. */
  resets: number;
  lastSent: number;
}

/** Follows a file's segments in order and dates them, each mission by its own Mission Segments. */
export class Calendar {
  private readonly midnights: number[] = [];
  private readonly clocks = new Map<string, Clock>();
  private header: Fields | null = null;
  private clock!: Clock;

  /** A mission that tells no date borrows the file's first. */
  get days(): number[] {
    const first = this.midnights.find(Number.isFinite) ?? NaN;
    return this.midnights.map((midnight) => (Number.isNaN(midnight) ? first : midnight));
  }

  /** The segment's own time, or else the last one told; NaN milliseconds before any. */
  stamp(header: Fields, segment: SegmentView | null, report?: ReportProblem): Stamp {
    if (header !== this.header) this.switchTo(header);
    const { clock } = this;
    if (segment?.definition.kind === 'mission') {
      this.setDate(midnightOf(segment.number('M5'), segment.number('M6'), segment.number('M7')), report);
    }
    const timeId = segment?.definition.timeId;
    if (timeId) this.setTime(segment.number(timeId), report);
    return { day: clock.day, milliseconds: clock.lastSent + clock.resets * DAY_MS };
  }

  private switchTo(header: Fields): void {
    const key = missionKey(header);
    this.header = header;
    this.clock = this.clocks.get(key) ?? {
      day: this.midnights.push(NaN) - 1,
      midnight: NaN,
      resets: 0,
      lastSent: NaN,
    };
    this.clocks.set(key, this.clock);
  }

  private setDate(midnight: number, report?: ReportProblem): void {
    const { clock } = this;
    if (Number.isNaN(midnight)) return report?.(BAD_DATE);
    if (Number.isNaN(clock.midnight)) {
      this.midnights[clock.day] = midnight - clock.resets * DAY_MS * 1000;
    } else if (midnight !== clock.midnight) {
      Object.assign(clock, { day: this.midnights.push(midnight) - 1, resets: 0, lastSent: NaN });
    }
    clock.midnight = midnight;
  }

  private setTime(sent: number, report?: ReportProblem): void {
    const { clock } = this;
    if (Number.isNaN(sent)) return;
    const step = Math.max(sent, clock.lastSent) <= DAY_MS ? sent - clock.lastSent : 0;
    if (step < -MIDNIGHT_STEP_MS) {
      clock.resets++;
      report?.(MIDNIGHT_RESET);
    } else if (step > MIDNIGHT_STEP_MS && clock.resets > 0) {
      clock.resets--;
    }
    clock.lastSent = sent;
  }
}
