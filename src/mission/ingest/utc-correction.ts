import type { PacketSummary } from '../../formats/misb/summary';
import { HOLD_SECONDS, MICROSECONDS_PER_SECOND } from '../time-basis';

const LEAP_SECONDS_TAG = 136;
const CORRECTION_OFFSET_TAG = 137;

/** Follows the two ST 0601 items that lead from a Precision Time Stamp to UTC. */
export class UtcCorrection {
  private readonly leapSeconds = { tag: LEAP_SECONDS_TAG, value: 0, sentAt: 0 };
  private readonly offset = { tag: CORRECTION_OFFSET_TAG, value: 0, sentAt: 0 };
  private readonly items = [this.leapSeconds, this.offset];

  /** Microseconds to add to this packet's time stamp. */
  next({ isSent, values }: PacketSummary, time: number): number {
    for (const item of this.items) {
      if (isSent[item.tag]) {
        item.value = values[item.tag] || 0;
        item.sentAt = time;
      } else if (time - item.sentAt > HOLD_SECONDS) {
        item.value = 0;
      }
    }
    // ST 0601.14 Equation 2 has the sign wrong, so senders use either; MISP time is always ahead of UTC.
    return this.offset.value - Math.abs(this.leapSeconds.value) * MICROSECONDS_PER_SECOND;
  }
}
