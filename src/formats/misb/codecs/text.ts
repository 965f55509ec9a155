import { fromHex, toHex } from '../../bytes';
import { encodeInteger } from '../../klv/ber';
import { Malformed } from '../../klv/byte-cursor';
import type { Codec } from '../item';
import { expectText, fieldsOf } from '../values';

const UTF8 = new TextDecoder('utf-8', { fatal: true });
const UTF16_BIG = new TextDecoder('utf-16be', { fatal: true });
const UTF16_LITTLE = new TextDecoder('utf-16le', { fatal: true });
const ENCODER = new TextEncoder();

/** Fixed-size fields of real encoders leave NULs after the text. */
function withoutPadding(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\0') end--;
  return text.slice(0, end);
}

function decodeText(decoder: TextDecoder, bytes: Uint8Array): string {
  try {
    return withoutPadding(decoder.decode(bytes));
  } catch {
    throw new Malformed(`is not valid ${decoder.encoding.toUpperCase()} text`);
  }
}

export function isAscii(bytes: Uint8Array, offset = 0, length = bytes.length): boolean {
  let bits = 0;
  for (let i = offset; i < offset + length; i++) bits |= bytes[i]!;
  return bits < 0x80;
}

/** UTF-8, of which the ISO 646 of older standards is a part. Text past `most` characters is kept, and flagged. */
export function text(most = Infinity): Codec {
  return {
    kind: 'text',
    isFlawless: (bytes, offset, length) => length <= most && isAscii(bytes, offset, length),
    decode(bytes, scope) {
      const value = decodeText(UTF8, bytes);
      if (value.length > most)
        scope.flag('illegal-value', `is longer than its maximum of ${most} characters`);
      return value;
    },
    encode: (value) => ENCODER.encode(expectText(value)),
  };
}

function utf16DecoderFor(bytes: Uint8Array): TextDecoder {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return UTF16_LITTLE;
  if (first === 0 || !isAscii(bytes)) return UTF16_BIG;
  return second === 0 && bytes.length % 2 === 0 ? UTF16_LITTLE : UTF8;
}

/** Country codes in UTF-16. Producers also send them little-endian, or in plain ASCII. */
export const utf16: Codec = {
  kind: 'text',
  isFlawless: (bytes, offset, length) => length % 2 === 0 && isAscii(bytes, offset, length),
  decode: (bytes) => decodeText(utf16DecoderFor(bytes), bytes),
  encode: (value) =>
    Uint8Array.from(
      expectText(value)
        .split('')
        .flatMap((unit) => [...encodeInteger(unit.charCodeAt(0), 2)]),
    ),
};

/** Bytes that have no further structure here. */
export function opaque(length?: number): Codec {
  return {
    kind: 'bytes',
    lengths: length === undefined ? undefined : [length, length],
    isFlawless: () => true,
    decode: (bytes) => ({ hex: toHex(bytes) }),
    encode: (value) => fromHex(expectText(fieldsOf(value).hex)),
  };
}

export const uuid: Codec = {
  kind: 'text',
  lengths: [16, 16],
  isFlawless: () => true,
  decode: (bytes) =>
    toHex(bytes)
      .toLowerCase()
      .replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-'),
  encode: (value) => fromHex(expectText(value)),
};
