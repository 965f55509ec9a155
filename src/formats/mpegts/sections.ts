import { ByteBuffer } from '../bytes';

const STUFFING = 0xff;
const SECTION_HEADER_BYTES = 3;

/** Joins the table sections of one PID, which may span packets or share one. */
export class SectionReader {
  private readonly pending = new ByteBuffer(256);
  private open = false;

  /** The section is valid only during the call. */
  constructor(private readonly onSection: (section: Uint8Array) => void) {}

  push(bytes: Uint8Array, start: number, end: number, startsUnit: boolean): void {
    if (start >= end) return;
    if (!startsUnit) return this.append(bytes, start, end);
    const first = Math.min(end, start + 1 + bytes[start]!);
    this.append(bytes, start + 1, first);
    this.pending.length = 0;
    this.open = true;
    this.append(bytes, first, end);
  }

  private append(bytes: Uint8Array, start: number, end: number): void {
    if (!this.open || start >= end) return;
    const { pending } = this;
    pending.append(bytes, start, end);
    while (pending.length >= SECTION_HEADER_BYTES && pending.bytes[0] !== STUFFING) {
      const length = SECTION_HEADER_BYTES + (((pending.bytes[1]! & 0x0f) << 8) | pending.bytes[2]!);
      if (pending.length < length) return;
      this.onSection(pending.bytes.subarray(0, length));
      pending.consume(length);
    }
    this.open = pending.length > 0 && pending.bytes[0] !== STUFFING;
  }
}
