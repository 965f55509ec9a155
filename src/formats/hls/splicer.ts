import { continuityCounter, hasPayload, PACKET_BYTES, pidOf, startsUnit } from '../mpegts/packet';

interface Count {
  last: number;
  /** What is being added to the counters as sent. */
  shift: number;
}

/**
 * Joins segments into one unbroken stream. Packagers may restart the continuity counters in each segment,
 * and variants never share theirs, which would read as lost packets. A break inside a segment stays a break.
 */
export class Splicer {
  constructor(private readonly counts = new Map<number, Count>()) {}

  /** Renumbers whole 188-byte packets in place. */
  splice(packets: Uint8Array): void {
    const joined = new Set<number>();
    for (let at = 0; at < packets.length; at += PACKET_BYTES) {
      const pid = pidOf(packets, at);
      const sent = continuityCounter(packets, at);
      let count = this.counts.get(pid);
      if (!count) this.counts.set(pid, (count = { last: sent - 1, shift: 0 }));
      if (hasPayload(packets, at) && !joined.has(pid)) {
        joined.add(pid);
        if (startsUnit(packets, at)) count.shift = count.last + 1 - sent;
      }
      const counter = (sent + count.shift) & 0x0f;
      if (hasPayload(packets, at)) count.last = counter;
      packets[at + 3] = (packets[at + 3]! & 0xf0) | counter;
    }
  }

  /** One that would number the next segment in the same way. */
  copy(): Splicer {
    return new Splicer(structuredClone(this.counts));
  }
}
