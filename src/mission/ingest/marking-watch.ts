import { hasBytesAt } from '../../formats/bytes';
import type { PacketSummary } from '../../formats/misb/summary';
import { SECURITY_TAG } from '../marking';

/** Notes which packets repeat the last security set, so that the marking of hours of them is quick to find. */
export class MarkingWatch {
  private last: Uint8Array | null = null;

  repeats({ isSent, offsets, lengths }: PacketSummary, packet: Uint8Array): boolean {
    if (!isSent[SECURITY_TAG]) return false;
    const start = offsets[SECURITY_TAG]!;
    const length = lengths[SECURITY_TAG]!;
    if (this.last?.length === length && hasBytesAt(packet, start, this.last)) return true;
    this.last = packet.slice(start, start + length);
    return false;
  }
}
