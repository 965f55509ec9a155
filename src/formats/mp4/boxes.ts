import { readUint, viewOf } from '../bytes';

/** A box of the ISO base media file format (ISO/IEC 14496-12). */
export interface Box {
  type: string;
  /** Where its header starts, in the bytes that it was found in. */
  start: number;
  body: Uint8Array;
}

const HEADER_BYTES = 8;
const SIZE = { toEnd: 0, large: 1 };
const SEGMENT_OPENERS = ['ftyp', 'styp', 'sidx', 'prft', 'emsg', 'moof', 'moov', 'free'];

const typeAt = (bytes: Uint8Array, start: number) =>
  String.fromCharCode(...bytes.subarray(start + 4, start + 8));

export function looksLikeMp4(bytes: Uint8Array): boolean {
  return SEGMENT_OPENERS.includes(typeAt(bytes, 0));
}

/** The boxes that lie side by side. One that is cut short keeps what is there. */
export function boxesIn(bytes: Uint8Array): Box[] {
  const boxes: Box[] = [];
  for (let start = 0; start + HEADER_BYTES <= bytes.length;) {
    const stated = readUint(bytes, start, 4);
    const headerBytes = stated === SIZE.large ? 2 * HEADER_BYTES : HEADER_BYTES;
    let size = stated === SIZE.large ? readUint(bytes, start + HEADER_BYTES, 8) : stated;
    if (stated === SIZE.toEnd) size = bytes.length - start;
    if (!(size >= headerBytes)) break;
    boxes.push({
      type: typeAt(bytes, start),
      start,
      body: bytes.subarray(start + headerBytes, start + size),
    });
    start += size;
  }
  return boxes;
}

export function bodiesOf(bytes: Uint8Array | undefined, type: string): Uint8Array[] {
  return bytes ? boxesIn(bytes).flatMap((box) => (box.type === type ? [box.body] : [])) : [];
}

/** The body of the first box down a path such as `mdia/minf/stbl`. */
export function bodyAt(bytes: Uint8Array | undefined, path: string): Uint8Array | undefined {
  return path.split('/').reduce((parent, type) => bodiesOf(parent, type)[0], bytes);
}

/** Reads a box's fields in order, and throws a RangeError past its end. */
export class Fields {
  private readonly view: DataView;
  private at = 0;

  constructor(private readonly body: Uint8Array) {
    this.view = viewOf(body);
  }

  /** What a "full box" starts with. */
  versionAndFlags(): { version: number; flags: number } {
    const word = this.uint32();
    return { version: word >>> 24, flags: word & 0xffffff };
  }

  uint8 = () => this.view.getUint8(this.advance(1));
  uint16 = () => this.view.getUint16(this.advance(2));
  uint32 = () => this.view.getUint32(this.advance(4));
  int32 = () => this.view.getInt32(this.advance(4));
  uint64 = () => this.view.getBigUint64(this.advance(8));

  bytes(length: number): Uint8Array {
    return this.body.subarray(this.advance(length), this.at);
  }

  /** Up to a NUL. */
  text(): string {
    const end = this.body.indexOf(0, this.at);
    return new TextDecoder().decode(this.bytes((end < 0 ? Infinity : end) + 1 - this.at).subarray(0, -1));
  }

  rest(): Uint8Array {
    return this.body.subarray(this.at);
  }

  private advance(length: number): number {
    if (this.at + length > this.body.length) throw new RangeError('A box ends inside a field.');
    this.at += length;
    return this.at - length;
  }
}
