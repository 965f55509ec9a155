import type { PacketSummary } from '../../formats/misb/summary';
import { HOLD_SECONDS } from '../time-basis';

/** Geometry reads no tag from here up. */
const TAG_COUNT = 105;

/** The latest number of each ST 0601 tag, under the report-on-change rule. */
export class HeldNumbers {
  private readonly values = new Float64Array(TAG_COUNT).fill(NaN);
  /** By tag: the time of the packet that last gave a value or a special value. */
  private readonly sentAt = new Float64Array(TAG_COUNT).fill(-Infinity);
  private now = 0;

  update({ tags, values, lengths }: PacketSummary, time: number): void {
    this.now = time;
    for (let i = 0; i < tags.length; i++) {
      const tag = tags[i]!;
      if (tag >= TAG_COUNT) continue;
      this.values[tag] = values[tag]!;
      this.sentAt[tag] = lengths[tag] === 0 ? -Infinity : time;
    }
  }

  /** Seconds since the tag was sent; infinite if it never was, or was withdrawn. */
  age(tag: number): number {
    return this.now - this.sentAt[tag]!;
  }

  /** NaN if unknown, expired or special. */
  value(tag: number): number {
    return this.age(tag) <= HOLD_SECONDS ? this.values[tag]! : NaN;
  }

  /** Whether the tag is current but holds no number, as when it says "off the Earth". */
  isSpecial(tag: number): boolean {
    return this.age(tag) <= HOLD_SECONDS && Number.isNaN(this.values[tag]);
  }

  /** Of two tags for one quantity, the one to use: the preferred one, unless the other is fresher. */
  choose(preferred: number, other: number): number {
    if (Number.isNaN(this.value(preferred))) return other;
    return this.age(other) < this.age(preferred) && !Number.isNaN(this.value(other)) ? other : preferred;
  }
}
