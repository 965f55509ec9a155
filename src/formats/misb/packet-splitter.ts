import { concatBytes } from '../bytes';
import { berLengthSize, KEY_BYTES, readBerLength } from '../klv/ber';
import { LIMITS } from '../limits';
import type { Problem, ReportProblem } from '../problem';
import { readPacketHeader } from './packet-header';
import { findOutermostKey, findPacketStart, hasLabelAt, STRIPPED_BYTES, strippedKeyAt } from './packet-start';
import type { PacketHeader } from './summary';

const SLAB_BYTES = 256 * 1024;
/** A packet this long is searched for a next key before its checksum is summed, which bounds the work. */
const SUSPICIOUSLY_LONG_BYTES = 8 * 1024;
const LONGEST_BER_LENGTH_BYTES = 8;
const INDEFINITE_LENGTH = 0x80;

const JUNK: Problem = {
  code: 'klv-junk',
  severity: 'warning',
  cause: 'Some bytes of the KLV stream belong to no packet.',
  action: 'They were skipped, and reading went on at the next key.',
};
const CUT_SHORT: Problem = {
  code: 'klv-cut-short',
  severity: 'warning',
  cause: 'A KLV packet ends before its stated length: data was lost, or the recording was cut inside it.',
  action: 'The packet was left out.',
};
const TOO_LONG: Problem = {
  code: 'klv-too-long',
  severity: 'violation',
  cause: 'A KLV packet states a length that is malformed, or over the limit of 16 MB.',
  action: 'The packet was left out, and reading went on at the next key.',
};
const KEY_RESTORED: Problem = {
  code: 'key-stripped',
  severity: 'warning',
  cause: 'The first 5 bytes of the KLV key are missing, as some FFmpeg remuxes leave them.',
  action: 'They were restored; where the set has a checksum, it proves the repair.',
};

export interface SplitterListener<Origin> {
  /** `packet` may be kept. `origin` is what was pushed with its first byte. */
  packet(packet: Uint8Array, header: PacketHeader, origin: Origin): void;
  report: ReportProblem;
}

/** Cuts a stream of bytes into KLV packets, and finds its feet again after junk, cuts and losses. */
export class PacketSplitter<Origin> {
  /** Packets are views of a slab, which is replaced rather than overwritten. */
  private slab = new Uint8Array();
  private start = 0;
  private end = 0;
  /** How much of the unfinished packet at `start` is known to hold no other packet's key. */
  private searched = 0;
  private isSkipping = false;
  private origins: { end: number; origin: Origin }[] = [];

  constructor(private readonly listener: SplitterListener<Origin>) {}

  push(bytes: Uint8Array, origin: Origin): void {
    if (bytes.length === 0) return;
    if (this.end + bytes.length > this.slab.length) this.replaceSlab(bytes.length);
    this.slab.set(bytes, this.end);
    this.end += bytes.length;
    this.origins.push({ end: this.end, origin });
    this.takeAll(false);
  }

  flush(): void {
    this.takeAll(true);
    if (this.start < this.end && hasLabelAt(this.slab, this.start)) this.listener.report(CUT_SHORT);
    else this.skipTo(this.end);
    this.moveTo(this.end);
  }

  private replaceSlab(incoming: number): void {
    const held = this.slab.subarray(this.start, this.end);
    this.slab = new Uint8Array(Math.max(SLAB_BYTES, 2 * held.length + incoming));
    this.slab.set(held);
    for (const mark of this.origins) mark.end -= this.start;
    this.start = 0;
    this.end = held.length;
  }

  private takeAll(isFinal: boolean): void {
    while (this.end - this.start > KEY_BYTES - STRIPPED_BYTES && this.takeNext(isFinal));
  }

  /** Returns false when more bytes are needed. */
  private takeNext(isFinal: boolean): boolean {
    const { slab, start, end } = this;
    const hasWholeKey = hasLabelAt(slab, start);
    const strippedKey = hasWholeKey ? undefined : strippedKeyAt(slab, start);
    if (!hasWholeKey && !strippedKey) {
      const next = findPacketStart(slab, start + 1, end - KEY_BYTES + STRIPPED_BYTES);
      this.skipTo(next < 0 ? end - KEY_BYTES + STRIPPED_BYTES : next);
      return true;
    }

    const packetEnd = this.statedEnd(start + KEY_BYTES - (strippedKey ? STRIPPED_BYTES : 0));
    if (packetEnd === null) return false;
    if (packetEnd - start > LIMITS.klvPacketBytes)
      return this.abandon(TOO_LONG, start + KEY_BYTES - STRIPPED_BYTES);
    if (packetEnd > end || packetEnd - start > SUSPICIOUSLY_LONG_BYTES) {
      if (this.abandonIfInterrupted(Math.min(end, packetEnd))) return true;
      if (packetEnd > end) return false;
    }

    const sent = slab.subarray(start, packetEnd);
    const packet = strippedKey ? concatBytes([strippedKey.subarray(0, STRIPPED_BYTES), sent]) : sent;
    const header = readPacketHeader(packet);
    // The last bytes of a doubtful packet may be the first of a key that is not all here yet.
    const isDoubtful = header.checksum === 'bad' || header.set === 'unknown';
    if (isDoubtful && !isFinal && end < packetEnd + KEY_BYTES) return false;
    if (header.checksum !== 'good' && this.abandonIfInterrupted(packetEnd)) return true;
    if (strippedKey) this.listener.report(KEY_RESTORED);
    this.listener.packet(packet, header, this.origins[0]!.origin);
    this.isSkipping = false;
    this.moveTo(packetEnd);
    return true;
  }

  /** Where the BER length at `at` says that the packet ends; null until the length is all there. */
  private statedEnd(at: number): number | null {
    if (at >= this.end) return null;
    const size = berLengthSize(this.slab, at);
    if (this.slab[at] === INDEFINITE_LENGTH || size > 1 + LONGEST_BER_LENGTH_BYTES) return Infinity;
    return at + size <= this.end ? at + size + readBerLength(this.slab, at) : null;
  }

  /** A packet that lost bytes swallows the start of the next, whose key then shows inside it. */
  private abandonIfInterrupted(packetEnd: number): boolean {
    const from = this.start + Math.max(STRIPPED_BYTES + 1, this.searched);
    const limit = Math.min(packetEnd + STRIPPED_BYTES, this.end - KEY_BYTES + STRIPPED_BYTES + 1);
    const next = findOutermostKey(this.slab, from, limit);
    this.searched = Math.max(0, limit - this.start - STRIPPED_BYTES);
    return next >= 0 && next < packetEnd && this.abandon(CUT_SHORT, next);
  }

  private abandon(problem: Problem, resumeAt: number): true {
    this.listener.report(problem);
    this.isSkipping = true;
    this.moveTo(resumeAt);
    return true;
  }

  private skipTo(position: number): void {
    const isPadding = (byte: number) => byte === 0x00 || byte === 0xff;
    if (!this.isSkipping && !this.slab.subarray(this.start, position).every(isPadding)) {
      this.listener.report(JUNK);
      this.isSkipping = true;
    }
    this.moveTo(position);
  }

  private moveTo(position: number): void {
    this.start = position;
    this.searched = 0;
    while (this.origins.length > 0 && this.origins[0]!.end <= position) this.origins.shift();
  }
}
