import { readUint } from '../bytes';
import { encodeInteger } from './ber';

/** Special values by the lowest first byte that means each, highest first. */
const SPECIALS: [firstByte: number, name: string][] = [
  [0xf8, '-signalling-nan'],
  [0xf0, '-nan'],
  [0xe8, '-infinity'],
  [0xe2, 'reserved'],
  [0xe1, 'above-maximum'],
  [0xe0, 'below-minimum'],
  [0xd8, 'signalling-nan'],
  [0xd0, 'nan'],
  [0xc8, 'infinity'],
  [0xc0, 'user-defined'],
];

/** The name of the special value that starts with this byte, if it is one. */
export function imapbSpecial(firstByte: number): string | undefined {
  return SPECIALS.find(([lowest]) => firstByte >= lowest)?.[1];
}

export function encodeImapbSpecial(name: string, length: number): Uint8Array {
  const special = SPECIALS.find(([, known]) => known === name);
  if (!special) throw new RangeError(`IMAPB has no special value "${name}".`);
  const bytes = new Uint8Array(length);
  bytes[0] = special[0];
  return bytes;
}

/** The mapping of ST 1201 between a range of numbers and unsigned integers of any length. */
export class Imapb {
  private readonly rangeBits: number;

  constructor(
    readonly min: number,
    readonly max: number,
  ) {
    this.rangeBits = Math.ceil(Math.log2(max - min));
  }

  step(length: number): number {
    return 2 ** (this.rangeBits + 1 - 8 * length);
  }

  /** NaN for a special value. */
  read(bytes: Uint8Array, offset: number, length: number): number {
    if (bytes[offset]! >= 0xc0) return NaN;
    const step = this.step(length);
    return this.origin(step) + readUint(bytes, offset, length) * step;
  }

  encode(value: number, length: number): Uint8Array {
    if (Number.isNaN(value)) return encodeImapbSpecial('nan', length);
    if (!Number.isFinite(value)) return encodeImapbSpecial(value > 0 ? 'infinity' : '-infinity', length);
    const step = this.step(length);
    if (value < this.origin(step)) return encodeImapbSpecial('below-minimum', length);
    if (value > this.max) return encodeImapbSpecial('above-maximum', length);
    return encodeInteger(Math.floor((value - this.origin(step)) / step), length);
  }

  /** What the integer 0 stands for. A range around zero is shifted so that zero itself is exact. */
  private origin(step: number): number {
    return this.min < 0 && this.max > 0 ? Math.floor(this.min / step) * step : this.min;
  }
}
