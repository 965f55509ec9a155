import { ByteBuffer, hasBytesAt, viewOf } from '../bytes';
import { LIMITS } from '../limits';
import type { Problem } from '../problem';
import type { Fields } from './layout';
import {
  findHeader,
  headerFaults,
  isHeaderAt,
  isSegmentAt,
  packetSizeAt,
  segmentSizeAt,
} from './packet-header';
import * as problems from './problems';
import { HEADER_LAYOUT, PACKET_HEADER_BYTES, SEGMENT_HEADER_BYTES } from './segments';

export interface RawSegment {
  /** The packet header without P2. Consecutive packets that agree share the object. */
  header: Fields;
  /** P2. */
  packetSize: number;
  type: number;
  /** Where the segment's own header starts in the file. */
  offset: number;
  /** Valid only during the call that gives it. */
  body: DataView;
}

const AFTER_PACKET_SIZE = 6;

/**
 * Cuts a stream into segments, and finds its way back after damage. A segment is given once the bytes after it
 * confirm its size, so a packet that lost bytes does not turn its neighbour into targets.
 */
export class SegmentSplitter {
  packets = 0;
  private readonly buffer = new ByteBuffer();
  /** The file offset of the buffer's first byte. */
  private start = 0;
  /** Bytes of the current packet still to come. */
  private room = 0;
  private lostSince: number | null = null;
  private header: Fields = {};
  private headerTail = new Uint8Array(0);
  private faults: string[] = [];
  private packetSize = 0;

  constructor(
    private readonly onSegment: (segment: RawSegment) => void,
    private readonly report: problems.ReportAt = () => {},
  ) {}

  push(chunk: Uint8Array): void {
    this.buffer.append(chunk);
    this.split(false);
  }

  /**
   * Gives the segments that were waiting for confirmation. Returns what is wrong if the file ends here;
   * more may still be pushed, as a followed file grows.
   */
  drain(): { problem: Problem; offset: number } | null {
    this.split(true);
    const { length, bytes } = this.buffer;
    if (this.lostSince !== null) {
      return { problem: problems.skippedBytes(this.lostSince, this.start + length), offset: this.lostSince };
    }
    if (length === 0 && this.room === 0) return null;
    const type = this.room > 0 && length > 0 ? bytes[0] : undefined;
    return { problem: problems.cutShort(type, length), offset: this.start };
  }

  private split(draining: boolean): void {
    const bytes = this.buffer.view();
    let at = 0;
    for (let next: number | null = 0; next !== null;) {
      at = next;
      if (this.lostSince !== null) next = this.search(bytes, at, this.lostSince);
      else if (this.room === 0) next = this.readHeader(bytes, at, draining);
      else next = this.readSegment(bytes, at, draining);
    }
    this.buffer.consume(at);
    this.start += at;
  }

  // Each step returns where the next one starts, or null to wait for more bytes.

  private search(bytes: Uint8Array, at: number, lostSince: number): number | null {
    const end = bytes.length - PACKET_HEADER_BYTES + 1;
    const found = findHeader(bytes, at, end, this.faults.length);
    if (found < 0) return end > at ? end : null;
    this.report(problems.skippedBytes(lostSince, this.start + found), lostSince);
    this.lostSince = null;
    return found;
  }

  private lose(at: number): number {
    this.lostSince = this.start + at;
    this.room = 0;
    return at + 1;
  }

  private readHeader(bytes: Uint8Array, at: number, draining: boolean): number | null {
    const end = at + PACKET_HEADER_BYTES;
    if (end + (draining ? 0 : PACKET_HEADER_BYTES) > bytes.length) return null;
    const isRepeat = this.repeatsHeader(bytes, at);
    if (!isHeaderAt(bytes, at) || (!isRepeat && this.hidesHeader(bytes, at, end))) return this.lose(at);
    this.packetSize = packetSizeAt(bytes, at);
    if (this.packetSize > LIMITS.gmtiPacketBytes) {
      this.report(problems.packetTooLarge(this.packetSize), this.start + at);
      return this.lose(at);
    }
    if (!isRepeat) this.decodeHeader(bytes, at);
    for (const id of this.faults) this.report(problems.badHeaderValue(id), this.start + at);
    this.packets++;
    this.room = this.packetSize - PACKET_HEADER_BYTES;
    return at + PACKET_HEADER_BYTES;
  }

  /** Whether another packet starts inside these bytes, which shows that they were cut short. */
  private hidesHeader(bytes: Uint8Array, at: number, end: number): boolean {
    return findHeader(bytes, at + 1, Math.min(end, bytes.length), this.faults.length) >= 0;
  }

  private repeatsHeader(bytes: Uint8Array, at: number): boolean {
    const version = String.fromCharCode(bytes[at]!, bytes[at + 1]!);
    return version === this.header.P1 && hasBytesAt(bytes, at + AFTER_PACKET_SIZE, this.headerTail);
  }

  private decodeHeader(bytes: Uint8Array, at: number): void {
    this.header = HEADER_LAYOUT.read(viewOf(bytes), at);
    delete this.header.P2;
    this.headerTail = bytes.slice(at + AFTER_PACKET_SIZE, at + PACKET_HEADER_BYTES);
    this.faults = headerFaults(bytes, at);
  }

  private readSegment(bytes: Uint8Array, at: number, draining: boolean): number | null {
    if (bytes.length - at < (draining ? SEGMENT_HEADER_BYTES : PACKET_HEADER_BYTES)) return null;
    if (!isSegmentAt(bytes, at, this.room)) {
      if (bytes.length - at < PACKET_HEADER_BYTES) return null;
      if (!isHeaderAt(bytes, at)) return this.lose(at);
      this.report(problems.PACKET_ENDS_EARLY, this.start + at);
      this.room = 0;
      return at;
    }
    const end = at + segmentSizeAt(bytes, at);
    if (!draining && end + PACKET_HEADER_BYTES > bytes.length) return null;
    const room = this.room - (end - at);
    const confirmed = isHeaderAt(bytes, end) || isSegmentAt(bytes, end, room);
    if (!confirmed && this.hidesHeader(bytes, at, end)) return this.lose(at);
    if (end > bytes.length) return null;

    this.room = room;
    const bodyAt = at + SEGMENT_HEADER_BYTES;
    this.onSegment({
      header: this.header,
      packetSize: this.packetSize,
      type: bytes[at]!,
      offset: this.start + at,
      body: new DataView(bytes.buffer, bodyAt, end - bodyAt),
    });
    return end;
  }
}
