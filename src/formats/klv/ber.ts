import { concatBytes, readUint } from '../bytes';

export const KEY_BYTES = 16;
/** Seven bytes of seven bits are the most that a number holds exactly. */
const LONGEST_OID_BYTES = 7;

/** How many bytes the BER length at `offset` takes. */
export function berLengthSize(bytes: Uint8Array, offset: number): number {
  const first = bytes[offset]!;
  return first < 0x80 ? 1 : 1 + (first & 0x7f);
}

/** NaN where the bytes end inside the length. */
export function readBerLength(bytes: Uint8Array, offset: number): number {
  const first = bytes[offset] ?? NaN;
  if (first < 0x80) return first;
  const size = berLengthSize(bytes, offset);
  return offset + size <= bytes.length ? readUint(bytes, offset + 1, size - 1) : NaN;
}

/** How many bytes the BER-OID number at `offset` takes; NaN where it is cut short or too long. */
export function berOidSize(bytes: Uint8Array, offset: number): number {
  for (let size = 1; size <= LONGEST_OID_BYTES && offset + size <= bytes.length; size++) {
    if (bytes[offset + size - 1]! < 0x80) return size;
  }
  return NaN;
}

export function readBerOid(bytes: Uint8Array, offset: number, size: number): number {
  let value = 0;
  for (let i = offset; i < offset + size; i++) value = value * 128 + (bytes[i]! & 0x7f);
  return value;
}

/** Big-endian, in two's complement if negative. */
export function encodeInteger(value: number, length: number): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(length);
  for (let i = length - 1, rest = value; i >= 0; i--, rest = Math.floor(rest / 256)) bytes[i] = rest % 256;
  return bytes;
}

export function fewestBytes(unsigned: number): number {
  let length = 1;
  while (unsigned >= 256 ** length) length++;
  return length;
}

export function encodeBerLength(length: number): Uint8Array<ArrayBuffer> {
  if (length < 0x80) return Uint8Array.of(length);
  const size = fewestBytes(length);
  return Uint8Array.of(0x80 | size, ...encodeInteger(length, size));
}

export function encodeBerOid(value: number): Uint8Array<ArrayBuffer> {
  const bytes = [value % 128];
  for (let rest = Math.floor(value / 128); rest > 0; rest = Math.floor(rest / 128)) {
    bytes.unshift(0x80 | (rest % 128));
  }
  return Uint8Array.from(bytes);
}

/** The value after its BER length. */
export function withLength(value: Uint8Array): Uint8Array<ArrayBuffer> {
  return concatBytes([encodeBerLength(value.length), value]);
}

/** Where the value of a whole packet starts, after its key and length. */
export function valueOffset(packet: Uint8Array): number {
  return Math.min(packet.length, KEY_BYTES + berLengthSize(packet, KEY_BYTES));
}
