import { ByteBuffer } from '../bytes';
import { continuityCounter, PACKET_BYTES, PID_COUNT, pidOf, SYNC_BYTE } from './packet';

/** Plain; with a 4-byte time code in front (M2TS); with 16 bytes of error correction behind. */
const STRIDES = [188, 192, 204];
const SYNCS_TO_LOCK = 4;
const LOOKAHEAD_BYTES = (SYNCS_TO_LOCK + 1) * 204;
/** Runs this short are still in the processor's cache when the listener reads them. */
const LONGEST_RUN = 1024;

/** Packets that lie `stride` bytes apart. Each is the 188 bytes from its sync byte. Valid during the call. */
export interface PacketRun {
  bytes: Uint8Array;
  start: number;
  count: number;
  stride: number;
  /** Where in the source the first packet's sync byte is. */
  offset: number;
}

export interface FramerListener {
  packets(run: PacketRun): void;
  /** Bytes that belong to no whole packet. */
  skipped?(offset: number, length: number): void;
}

/** Finds transport packets in bytes that may start or end anywhere, and hold junk anywhere. */
export class Framer {
  private stride = 0;
  private locked = false;
  /** Where in the source the last packet's 188 bytes ended. */
  private packetEnd: number;
  private readonly carried = new ByteBuffer(4 * LOOKAHEAD_BYTES);
  private readonly lastCounters = new Int8Array(PID_COUNT).fill(-1);

  /** `offset` is where in the source the first byte pushed comes from. */
  constructor(
    private readonly listener: FramerListener,
    private offset = 0,
  ) {
    this.packetEnd = offset;
  }

  push(chunk: Uint8Array): void {
    let start = 0;
    const held = this.carried.length;
    if (held > 0) {
      // Only the seam is copied; the rest of the chunk is read where it lies.
      const borrowed = Math.min(chunk.length, 2 * LOOKAHEAD_BYTES);
      this.carried.append(chunk, 0, borrowed);
      const used = this.scan(this.carried.view(), 0, this.offset - held, false);
      this.carried.consume(borrowed === chunk.length ? used : this.carried.length);
      start = borrowed === chunk.length ? chunk.length : used - held;
    }
    this.carried.append(chunk, this.scan(chunk, start, this.offset, false));
    this.offset += chunk.length;
  }

  /** Ends the input, or a piece of it that the next push does not continue. */
  flush(): void {
    this.scan(this.carried.view(), 0, this.offset - this.carried.length, true);
    this.carried.length = 0;
    this.skipTo(this.offset);
    this.packetEnd = this.offset;
    this.locked = false;
  }

  /** Delivers what can be decided, and returns where the undecided rest starts. */
  private scan(bytes: Uint8Array, start: number, base: number, final: boolean): number {
    const decidable = final ? bytes.length - PACKET_BYTES + 1 : bytes.length - LOOKAHEAD_BYTES;
    let at = start;
    while (at < bytes.length) {
      const run = this.locked ? this.lengthOfRun(bytes, at) : 0;
      if (run > 0) {
        this.deliver(bytes, at, run, base);
        at += run * this.stride;
      } else if (at >= decidable) {
        break;
      } else if (this.locked && bytes[at] === SYNC_BYTE) {
        at = this.settleLastOfRun(bytes, at, base);
      } else {
        at = this.seekPacket(bytes, at, decidable, final);
      }
    }
    return at;
  }

  /** How many packets from `start` are each followed by another, or by the end of the bytes. */
  private lengthOfRun(bytes: Uint8Array, start: number): number {
    const { stride, lastCounters } = this;
    if (bytes[start] !== SYNC_BYTE) return 0;
    let count = 0;
    for (let at = start; count < LONGEST_RUN && at + stride <= bytes.length; at += stride, count++) {
      if (at + stride < bytes.length && bytes[at + stride] !== SYNC_BYTE) break;
      lastCounters[pidOf(bytes, at)] = continuityCounter(bytes, at);
    }
    return count;
  }

  /** No packet follows this one. Either junk does, or it was cut short and the next starts inside it. */
  private settleLastOfRun(bytes: Uint8Array, start: number, base: number): number {
    this.locked = false;
    this.lastCounters[pidOf(bytes, start)] = continuityCounter(bytes, start);
    for (let at = start + 1; at < start + PACKET_BYTES; at++) {
      if (bytes[at] === SYNC_BYTE && this.strideAt(bytes, at, false) > 0) return at;
    }
    this.deliver(bytes, start, 1, base);
    return start + PACKET_BYTES;
  }

  private seekPacket(bytes: Uint8Array, start: number, end: number, final: boolean): number {
    this.locked = false;
    for (
      let at = bytes.indexOf(SYNC_BYTE, start);
      at >= 0 && at < end;
      at = bytes.indexOf(SYNC_BYTE, at + 1)
    ) {
      const stride = this.strideAt(bytes, at, final);
      if (stride === 0) continue;
      this.stride = stride;
      this.locked = true;
      return at;
    }
    return end;
  }

  /** The spacing of the packets that start at this sync byte, or 0 if it is one by chance. */
  private strideAt(bytes: Uint8Array, at: number, mayReachEnd: boolean): number {
    const carriesNothing = (bytes[at + 3]! & 0x30) === 0;
    if (carriesNothing) return 0;
    for (const stride of STRIDES) {
      let syncs = 1;
      while (syncs < SYNCS_TO_LOCK && bytes[at + syncs * stride] === SYNC_BYTE) syncs++;
      const left = bytes.length - at - syncs * stride;
      const reachesEnd = mayReachEnd && left <= 0 && (syncs > 1 || left === 0);
      // An M2TS time code can hold 0x47 for many packets running; the true sync byte is the later one.
      const isTimeCode = stride === 192 && [3, 4].some((gap) => this.isSyncColumn(bytes, at + gap, syncs));
      if ((syncs === SYNCS_TO_LOCK || reachesEnd) && !isTimeCode) return stride;
    }
    const last = this.lastCounters[pidOf(bytes, at)]!;
    const continuesKnownPid = last >= 0 && continuityCounter(bytes, at) === (last + 1) % 16;
    return continuesKnownPid ? this.stride : 0;
  }

  private isSyncColumn(bytes: Uint8Array, at: number, packets: number): boolean {
    for (let i = 0; i < packets; i++) if (bytes[at + i * 192] !== SYNC_BYTE) return false;
    return true;
  }

  private deliver(bytes: Uint8Array, start: number, count: number, base: number): void {
    const { stride } = this;
    this.skipTo(base + start);
    this.packetEnd = base + start + (count - 1) * stride + PACKET_BYTES;
    this.listener.packets({ bytes, start, count, stride, offset: base + start });
  }

  private skipTo(offset: number): void {
    const length = offset - this.packetEnd;
    if (length > Math.max(0, this.stride - PACKET_BYTES)) this.listener.skipped?.(this.packetEnd, length);
  }
}
