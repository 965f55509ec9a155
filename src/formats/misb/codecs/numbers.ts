import { readUint, viewOf } from '../../bytes';
import { berOidSize, encodeBerOid, encodeInteger, fewestBytes, readBerOid } from '../../klv/ber';
import { Malformed } from '../../klv/byte-cursor';
import { encodeImapbSpecial, Imapb, imapbSpecial } from '../../klv/imapb';
import type { Codec, LinearMapping } from '../item';
import { expectNumber, expectText, fieldsOf, isRecord } from '../values';

/** Reads from the most significant byte down, so that a small negative number of 8 bytes stays exact. */
function readInt(bytes: Uint8Array, offset: number, length: number): number {
  let value = (bytes[offset]! << 24) >> 24;
  for (let i = offset + 1; i < offset + length; i++) value = value * 256 + bytes[i]!;
  return value;
}

/** An unsigned integer of `least` to `most` bytes. */
export function uint(least: number, most = least): Codec {
  return {
    kind: 'number',
    lengths: [least, most],
    linear: least === most ? linearIdentity(least) : undefined,
    readNumber: readUint,
    decode: (bytes) => readUint(bytes, 0, bytes.length),
    encode(value) {
      const whole = Math.round(expectNumber(value, 0, 256 ** most - 1));
      return encodeInteger(whole, Math.min(most, Math.max(least, fewestBytes(whole))));
    },
  };
}

function linearIdentity(length: number): LinearMapping | undefined {
  if (length !== 1 && length !== 2 && length !== 4) return undefined;
  return { length, signed: false, span: 1, steps: 1, offset: 0, special: NaN };
}

export function int(least: number, most = least): Codec {
  const half = 256 ** most / 2;
  return {
    kind: 'number',
    lengths: [least, most],
    readNumber: readInt,
    decode: (bytes) => readInt(bytes, 0, bytes.length),
    encode(value) {
      const whole = Math.round(expectNumber(value, -half, half - 1));
      const needed = fewestBytes(2 * (whole < 0 ? -whole - 1 : whole));
      return encodeInteger(whole, Math.min(most, Math.max(least, needed)));
    },
  };
}

export const oid: Codec = {
  kind: 'number',
  readNumber: (bytes, offset, length) =>
    berOidSize(bytes, offset) === length ? readBerOid(bytes, offset, length) : NaN,
  decode(bytes) {
    if (berOidSize(bytes, 0) !== bytes.length) throw new Malformed('is not a BER-OID number');
    return readBerOid(bytes, 0, bytes.length);
  },
  encode: (value) => encodeBerOid(Math.round(expectNumber(value, 0, 128 ** 7 - 1))),
};

/** The whole range of an unsigned integer, spread evenly from `min` to `max`. */
export function unsigned(length: 1 | 2 | 4, min: number, max: number): Codec {
  const span = max - min;
  const steps = 256 ** length - 1;
  return {
    kind: 'number',
    lengths: [length, length],
    linear: { length, signed: false, span, steps, offset: min, special: NaN },
    decode: (bytes) => (readUint(bytes, 0, length) * span) / steps + min,
    encode: (value) =>
      encodeInteger(Math.round(((expectNumber(value, min, max) - min) * steps) / span), length),
  };
}

/** A signed integer spread evenly over ±`limit`. Its most negative value stands for `special`. */
export function signed(length: 2 | 3 | 4, limit: number, special: string): Codec {
  const steps = 256 ** length / 2 - 1;
  const mostNegative = -steps - 1;
  return {
    kind: 'number',
    lengths: [length, length],
    linear:
      length === 3
        ? undefined
        : { length, signed: true, span: limit, steps, offset: 0, special: mostNegative },
    isFlawless: () => true,
    decode(bytes) {
      const raw = readInt(bytes, 0, bytes.length);
      return raw === mostNegative ? { special } : (raw * limit) / steps;
    },
    encode(value) {
      const isOutside = special === 'out-of-range' && typeof value === 'number' && Math.abs(value) > limit;
      if (isOutside || fieldsOf(value).special === special) return encodeInteger(mostNegative, length);
      return encodeInteger(Math.round((expectNumber(value, -limit, limit) * steps) / limit), length);
    },
  };
}

/** ST 1201. Any length is read; `length` is the one written. */
export function imapb(min: number, max: number, length: number): Codec {
  const mapping = new Imapb(min, max);
  return {
    kind: 'number',
    lengths: [1, 8],
    readNumber(bytes, offset, size) {
      const value = mapping.read(bytes, offset, size);
      return value <= max ? value : NaN;
    },
    decode(bytes, scope) {
      const special = imapbSpecial(bytes[0]!);
      if (special) return { special };
      const value = mapping.read(bytes, 0, bytes.length);
      if (value > max) scope.flag('illegal-value', `is ${value}, above its maximum of ${max}`);
      return value;
    },
    encode: (value) =>
      isRecord(value)
        ? encodeImapbSpecial(expectText(fieldsOf(value).special), length)
        : mapping.encode(expectNumber(value), length),
  };
}

const NON_FINITE = new Map([
  [NaN, 'nan'],
  [Infinity, 'infinity'],
  [-Infinity, '-infinity'],
]);
const floatBytes = new Uint8Array(8);
const floatView = viewOf(floatBytes);

/** NaN for a length other than 4 or 8. */
export function readFloat(bytes: Uint8Array, offset: number, length: number): number {
  if (length !== 4 && length !== 8) return NaN;
  for (let i = 0; i < length; i++) floatBytes[i] = bytes[offset + i]!;
  return length === 4 ? floatView.getFloat32(0) : floatView.getFloat64(0);
}

/** IEEE 754 of 4 or 8 bytes; `length` is the one written. */
export function float(length: 4 | 8): Codec {
  return {
    kind: 'number',
    lengths: [4, 8],
    readNumber(bytes, offset, size) {
      const value = readFloat(bytes, offset, size);
      return Number.isFinite(value) ? value : NaN;
    },
    decode(bytes) {
      if (bytes.length % 4 !== 0) throw new Malformed(`has a length of ${bytes.length}, not 4 or 8`);
      const value = readFloat(bytes, 0, bytes.length);
      const special = NON_FINITE.get(value);
      return special ? { special } : value;
    },
    encode(value) {
      const { special } = fieldsOf(value);
      // The special values that only IMAPB has are written as NaN.
      const number = special
        ? ([...NON_FINITE].find(([, name]) => name === special)?.[0] ?? NaN)
        : expectNumber(value);
      if (length === 4) floatView.setFloat32(0, number);
      else floatView.setFloat64(0, number);
      return floatBytes.slice(0, length);
    },
  };
}

/** A number of which only some values are legal. Others are decoded too, and flagged with `rule`. */
export function restricted(codec: Codec, isLegal: (value: number) => boolean, rule: string): Codec {
  return {
    ...codec,
    linear: undefined,
    isFlawless: undefined,
    readNumber(bytes, offset, length) {
      const value = codec.readNumber?.(bytes, offset, length) ?? NaN;
      return isLegal(value) ? value : NaN;
    },
    decode(bytes, scope) {
      const value = codec.decode(bytes, scope);
      if (typeof value === 'number' && !isLegal(value)) scope.flag('illegal-value', `is ${value}, ${rule}`);
      return value;
    },
  };
}

export function within(codec: Codec, min: number, max: number): Codec {
  return restricted(codec, (value) => value >= min && value <= max, `outside its range of ${min} to ${max}`);
}

/** Microseconds since 1970. Producers leave off leading zero bytes where a standard does not forbid it. */
export const timeStamp: Codec = { ...uint(8), lengths: [1, 8] };
export const percentage = within(uint(1), 0, 100);
