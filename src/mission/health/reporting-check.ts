import { hasValue, type PacketSummary } from '../../formats/misb/summary';
import type { Problem } from '../../formats/problem';
import { HOLD_SECONDS } from '../time-basis';
import type { ReportAt } from './check';
import {
  ITEM_PATHS,
  type ItemPath,
  type ItemVisitor,
  pathLabel,
  pathName,
  security,
  visitItems,
} from './item-paths';

/** Allows for a sender that aims at exactly 30 s. */
const LATE_SECONDS = HOLD_SECONDS + 0.75;
/** A packet with the same items as the one before tells nothing new for this long. */
const REVISIT_SECONDS = 0.25;

/** ST 0902: one item of each entry must come in every 30 s. */
const MINIMUM_SET: ItemPath[][] = [
  ...[1, 2, 3, 5, 10, 11, 12, 13, 14, 16, 17, 18, 19, 20, 21, 23, 24, 65, 94].map((tag) => [tag]),
  [6, 90],
  [7, 91],
  [15, 75, 104],
  [22, 96],
  [25, 78],
  ...[1, 2, 3, 12, 13, 22].map((tag) => [security(tag)]),
].sort(([a], [b]) => a! - b!);

/** These come and go with what they describe, so their absence is no lapse. */
const OCCASIONAL_TAGS = new Set([
  40, 41, 42, 43, 44, 45, 46, 61, 62, 73, 74, 81, 95, 97, 98, 99, 100, 101, 102, 115, 116, 129,
]);

const BOTH_HEIGHTS: Problem = {
  code: 'both-ellipsoid-heights',
  severity: 'warning',
  requirement: 'ST 0902',
  cause: 'A packet gives the sensor’s ellipsoid height twice, in tags 75 and 104.',
  action: 'Tag 104 is used.',
};

const lapsed = (tag: number): Problem => ({
  code: 'item-lapsed',
  severity: 'warning',
  subject: `ST 0601 tag ${tag}`,
  requirement: 'ST 0601.13-25',
  cause: `${pathName(tag)} comes again after more than 30 s without it.`,
  action: 'It is unknown from 30 s after it was last sent until it comes again.',
});

const emptyBeforeValue = (tag: number): Problem => ({
  code: 'empty-before-value',
  severity: 'warning',
  subject: `ST 0601 tag ${tag}`,
  requirement: 'ST 0601.14-34',
  cause: `${pathName(tag)} is sent with a length of zero, though the recording has had no value for it.`,
  action: 'It is shown as unknown.',
});

function belowMinimum(missing: ItemPath[][]): Problem {
  const labels = missing.map((entry) => entry.map(pathLabel).join(' or '));
  return {
    code: 'minimum-set-incomplete',
    severity: 'warning',
    subject: `${missing.length === 1 ? 'Tag' : 'Tags'} ${labels.join(', ')}`,
    requirement: 'ST 0902',
    cause: `For 30 s the stream lacks part of the minimum metadata set: ${missing.map(([path]) => pathName(path!)).join(', ')}.`,
    action: 'What was sent is used. This matters only if the stream is meant to meet ST 0902.',
  };
}

function hasEmptyItem({ tags, lengths }: PacketSummary): boolean {
  for (let i = 0; i < tags.length; i++) if (lengths[tags[i]!] === 0) return true;
  return false;
}

/** Checks that items are sent often enough: the 30 s rule of ST 0601, and the minimum set of ST 0902. */
export class ReportingCheck implements ItemVisitor {
  private time = NaN;
  /** Seconds for which the channel has been sending. It stands still in a long gap, which is reported as one. */
  private clock = 0;
  /** By path, on that clock; NaN where the item has never had a value. */
  private readonly lastValue = new Float64Array(ITEM_PATHS).fill(NaN);
  private readonly isWithdrawn = new Uint8Array(ITEM_PATHS);
  private readonly emptyProblems: Problem[] = [];
  private lastVisit = 0;
  private hadEmpty = false;
  private nextAudit = HOLD_SECONDS;
  private tags: readonly number[] = [];

  constructor(private readonly report: ReportAt) {}

  packet(summary: PacketSummary, packet: Uint8Array, time: number): void {
    if (time - this.time <= HOLD_SECONDS) this.clock += time - this.time;
    this.time = time;
    if (
      summary.tags !== this.tags ||
      this.clock - this.lastVisit > REVISIT_SECONDS ||
      this.hadEmpty ||
      hasEmptyItem(summary)
    ) {
      this.hadEmpty = false;
      this.lastVisit = this.clock;
      visitItems(summary, packet, this);
    }
    this.tags = summary.tags;
    if (hasValue(summary, 75) && hasValue(summary, 104)) this.report(BOTH_HEIGHTS, time);
    if (this.clock >= this.nextAudit) this.auditMinimumSet();
  }

  sent(path: ItemPath, length: number): void {
    if (length === 0) return this.sentEmpty(path);
    if (this.clock - this.lastValue[path]! > LATE_SECONDS) this.sentLate(path);
    this.lastValue[path] = this.clock;
    this.isWithdrawn[path] = 0;
  }

  private sentEmpty(path: ItemPath): void {
    this.isWithdrawn[path] = 1;
    this.hadEmpty = true;
    if (path < security(0) && Number.isNaN(this.lastValue[path])) {
      this.report((this.emptyProblems[path] ??= emptyBeforeValue(path)), this.time);
    }
  }

  private sentLate(path: ItemPath): void {
    if (path < security(0) && !this.isWithdrawn[path] && !OCCASIONAL_TAGS.has(path))
      this.report(lapsed(path), this.time);
  }

  private auditMinimumSet(): void {
    const hasCome = (path: ItemPath) => !Number.isNaN(this.lastValue[path]);
    const isDue = (path: ItemPath) => this.clock - (hasCome(path) ? this.lastValue[path]! : 0) > LATE_SECONDS;
    // A stream with no position accompanies another, and is not meant to be complete.
    const missing = hasCome(13) || hasCome(23) ? MINIMUM_SET.filter((entry) => entry.every(isDue)) : [];
    if (missing.length > 0) this.report(belowMinimum(missing), this.time);
    this.nextAudit = this.clock + (missing.length > 0 ? HOLD_SECONDS : 1);
  }
}
