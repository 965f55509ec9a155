export function concatBytes(parts: readonly ArrayLike<number>[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

const HEX_PAIRS = Array.from({ length: 256 }, (_, byte) => byte.toString(16).toUpperCase().padStart(2, '0'));

export function toHex(bytes: Uint8Array, separator = ''): string {
  return Array.from(bytes, (byte) => HEX_PAIRS[byte]).join(separator);
}

/** Ignores everything but hexadecimal digits, so that bytes can be spaced as a standard prints them. */
export function fromHex(hex: string): Uint8Array<ArrayBuffer> {
  const pairs = hex.replace(/[^0-9a-f]/gi, '').match(/../g) ?? [];
  return Uint8Array.from(pairs, (pair) => parseInt(pair, 16));
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** A big-endian unsigned integer of any length; exact up to 2^53. */
export function readUint(bytes: Uint8Array, offset: number, length: number): number {
  let value = 0;
  for (let i = offset; i < offset + length; i++) value = value * 256 + bytes[i]!;
  return value;
}

export function hasBytesAt(bytes: Uint8Array, offset: number, wanted: ArrayLike<number>): boolean {
  for (let i = 0; i < wanted.length; i++) if (bytes[offset + i] !== wanted[i]) return false;
  return true;
}

const SHORT_PIECE_BYTES = 48;

/** Bytes gathered piece by piece into one buffer that is reused. */
export class ByteBuffer {
  bytes: Uint8Array<ArrayBuffer>;
  length = 0;

  constructor(capacity = 1024) {
    this.bytes = new Uint8Array(capacity);
  }

  /** Makes room for `count` more bytes. This may replace `bytes`. */
  reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const grown = new Uint8Array(Math.max(this.length + count, this.bytes.length * 2));
    grown.set(this.view());
    this.bytes = grown;
  }

  append(source: Uint8Array, start = 0, end = source.length): void {
    this.reserve(end - start);
    const { bytes, length } = this;
    // A view costs more to make than a short piece does to copy.
    if (end - start <= SHORT_PIECE_BYTES)
      for (let i = start; i < end; i++) bytes[length + i - start] = source[i]!;
    else bytes.set(source.subarray(start, end), length);
    this.length += end - start;
  }

  /** Drops the first `count` bytes. */
  consume(count: number): void {
    if (count > 0 && count < this.length) this.bytes.copyWithin(0, count, this.length);
    this.length -= count;
  }

  /** Valid until the buffer next changes. */
  view(): Uint8Array<ArrayBuffer> {
    return this.bytes.subarray(0, this.length);
  }
}
