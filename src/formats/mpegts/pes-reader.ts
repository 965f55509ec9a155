import { ByteBuffer } from '../bytes';
import type { PesConsumer } from './pes';

const FIXED_HEADER_BYTES = 9;
/** The start code, stream id and length, which the length does not count. */
const PREFIX_BYTES = 6;

export function isVideoStreamId(streamId: number): boolean {
  return streamId >= 0xe0 && streamId <= 0xef;
}

export function hasPesStartCode(bytes: Uint8Array, at: number): boolean {
  return bytes[at] === 0 && bytes[at + 1] === 0 && bytes[at + 2] === 1;
}

/** How long the PES header at `at` is. Its first nine bytes must be there. */
export function pesHeaderLength(bytes: Uint8Array, at: number): number {
  const PRIVATE_STREAM_2 = 0xbf;
  const hasOptionalHeader = bytes[at + 3] !== PRIVATE_STREAM_2 && (bytes[at + 6]! & 0xc0) === 0x80;
  return hasOptionalHeader ? FIXED_HEADER_BYTES + bytes[at + 8]! : PREFIX_BYTES;
}

function readTimeStamp(bytes: Uint8Array, at: number): number {
  const low =
    (bytes[at + 1]! << 22) | ((bytes[at + 2]! >> 1) << 15) | (bytes[at + 3]! << 7) | (bytes[at + 4]! >> 1);
  return ((bytes[at]! >> 1) & 7) * 2 ** 30 + low;
}

/** Turns one PID's packet payloads into PES packets for a consumer. */
export class PesReader {
  /** False while payload can be passed over unread. */
  wantsData = false;
  private stage: 'between' | 'header' | 'payload' = 'between';
  private readonly splitHeader = new ByteBuffer(64);
  private offset = 0;
  private randomAccess = false;
  private damaged = false;
  /** Payload bytes still due; Infinity where the PES packet runs until the next. */
  private remaining = 0;

  constructor(
    private readonly pid: number,
    readonly consumer: PesConsumer,
  ) {}

  start(offset: number, randomAccess: boolean): void {
    this.end();
    this.stage = 'header';
    this.wantsData = true;
    this.splitHeader.length = 0;
    this.offset = offset;
    this.randomAccess = randomAccess;
    this.damaged = false;
  }

  push(bytes: Uint8Array, start: number, end: number): void {
    if (this.stage === 'payload') return this.pushPayload(bytes, start, end);
    if (this.splitHeader.length === 0 && this.readHeader(bytes, start, end)) return;
    this.splitHeader.append(bytes, start, end);
    this.readHeader(this.splitHeader.bytes, 0, this.splitHeader.length);
  }

  markDamaged(): void {
    this.damaged = true;
  }

  end(): void {
    const wasOpen = this.stage === 'payload';
    const isCutOff = this.wantsData && this.remaining > 0 && this.remaining < Infinity;
    this.stage = 'between';
    this.wantsData = false;
    if (wasOpen) this.consumer.end(this.damaged || isCutOff);
  }

  /** Returns false if the header continues in the next packet. */
  private readHeader(bytes: Uint8Array, start: number, end: number): boolean {
    if (end - start < FIXED_HEADER_BYTES) return false;
    if (!hasPesStartCode(bytes, start)) {
      this.end();
      return true;
    }
    const length = pesHeaderLength(bytes, start);
    if (end - start < length) return false;

    const streamId = bytes[start + 3]!;
    const declared = (bytes[start + 4]! << 8) | bytes[start + 5]!;
    // A picture can outgrow the 16-bit length, and muxers then write it wrongly.
    const isUnbounded = declared === 0 || isVideoStreamId(streamId);
    this.remaining = isUnbounded ? Infinity : Math.max(0, declared + PREFIX_BYTES - length);
    const flags = bytes[start + 7]! >> 6;
    const pts = flags >= 2 && length >= FIXED_HEADER_BYTES + 5 ? readTimeStamp(bytes, start + 9) : null;
    const dts = flags === 3 && length >= FIXED_HEADER_BYTES + 10 ? readTimeStamp(bytes, start + 14) : null;
    this.stage = 'payload';
    this.consumer.begin({
      pid: this.pid,
      streamId,
      pts,
      dts,
      offset: this.offset,
      randomAccess: this.randomAccess,
    });
    this.pushPayload(bytes, start + length, end);
    return true;
  }

  private pushPayload(bytes: Uint8Array, start: number, end: number): void {
    const length = end - start < this.remaining ? end - start : this.remaining;
    this.remaining -= length;
    if (length > 0) this.wantsData = this.consumer.data(bytes, start, start + length);
    if (this.remaining === 0) this.end();
  }
}
