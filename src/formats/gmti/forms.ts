/** Null is the standard's "No Statement". */
export type Value = number | string | null;

/** How a value is laid out in bytes (AEDP-4607, Annex C-4). */
export interface Form<T extends Value = Value> {
  size: number;
  read(view: DataView, at: number): T;
  write(view: DataView, at: number, value: Value): void;
}

function integer(size: 1 | 2 | 4, signed: boolean): Form<number> {
  const range = 2 ** (8 * size);
  const least = signed ? -range / 2 : 0;
  const readers: Record<typeof size, Form<number>['read']> = {
    1: signed ? (view, at) => view.getInt8(at) : (view, at) => view.getUint8(at),
    2: signed ? (view, at) => view.getInt16(at) : (view, at) => view.getUint16(at),
    4: signed ? (view, at) => view.getInt32(at) : (view, at) => view.getUint32(at),
  };
  return {
    size,
    read: readers[size],
    write(view, at, value) {
      const raw = Math.round(Number(value));
      if (!(raw >= least && raw < least + range)) throw new RangeError('The value is out of range.');
      for (let i = 0; i < size; i++) view.setUint8(at + i, raw >> (8 * (size - 1 - i)));
    },
  };
}

/** A count of fractions of a unit: `steps` of them make one. */
export function fraction(form: Form<number>, steps: number): Form<number> {
  return {
    size: form.size,
    read: (view, at) => form.read(view, at) / steps,
    write: (view, at, value) => form.write(view, at, Number(value) * steps),
  };
}

/** An angle whose bits divide `span` degrees. One that divides the whole circle may be given in any turn. */
function binaryAngle(size: 1 | 2 | 4, signed: boolean, span: 180 | 360): Form<number> {
  const range = 2 ** (8 * size);
  const step = span / range;
  const form = integer(size, signed);
  const unsigned = integer(size, false);
  return {
    size,
    read: (view, at) => form.read(view, at) * step,
    write(view, at, value) {
      const raw = Math.round(Number(value) / step);
      if (span === 360) unsigned.write(view, at, ((raw % range) + range) % range);
      // +90 degrees is one step past the largest value.
      else form.write(view, at, raw === range / 2 ? raw - 1 : raw);
    },
  };
}

function signAndMagnitude(size: 2 | 4, fractionBits: number): Form<number> {
  const sign = 2 ** (8 * size - 1);
  const steps = 2 ** fractionBits;
  const form = integer(size, false);
  return {
    size,
    read(view, at) {
      const raw = form.read(view, at);
      return (raw >= sign ? sign - raw : raw) / steps;
    },
    write(view, at, value) {
      const magnitude = Math.round(Math.abs(Number(value)) * steps);
      form.write(view, at, magnitude >= sign ? NaN : magnitude + (Number(value) < 0 ? sign : 0));
    },
  };
}

/** Reads as null where the bits are `mark`, or anything from `mark` up unless that is zero. */
export function orNoStatement(form: Form<number>, mark = 2 ** (8 * form.size) - 1): Form<number | null> {
  const bits = form.size === 1 ? I8 : I16;
  return {
    size: form.size,
    read(view, at) {
      const raw = bits.read(view, at);
      return (mark === 0 ? raw === 0 : raw >= mark) ? null : form.read(view, at);
    },
    write: (view, at, value) => (value === null ? bits.write(view, at, mark) : form.write(view, at, value)),
  };
}

/** The standard allows only ASCII. Real writers also send UTF-8 or Latin-1, and pad with NUL. */
function decodeText(bytes: Uint8Array): string {
  const end = bytes.indexOf(0);
  const used = end < 0 ? bytes : bytes.subarray(0, end);
  const utf8 = UTF8.decode(used);
  return (utf8.includes('\uFFFD') ? LATIN1.decode(used) : utf8).trimEnd();
}

const UTF8 = new TextDecoder();
const LATIN1 = new TextDecoder('latin1');

export function text(size: number): Form<string> {
  const bytesAt = (view: DataView, at: number) => new Uint8Array(view.buffer, view.byteOffset + at, size);
  return {
    size,
    read: (view, at) => decodeText(bytesAt(view, at)),
    write(view, at, value) {
      const characters = String(value ?? '').padEnd(size);
      if (characters.length > size) throw new RangeError(`The text is longer than ${size} characters.`);
      if (/[^ -~\n\f\r]/.test(characters)) throw new RangeError('The text is not ASCII.');
      new TextEncoder().encodeInto(characters, bytesAt(view, at));
    },
  };
}

export const I8 = integer(1, false);
export const I16 = integer(2, false);
export const I32 = integer(4, false);
export const S8 = integer(1, true);
export const S16 = integer(2, true);
export const S32 = integer(4, true);
export const B16 = signAndMagnitude(2, 7);
export const B32 = signAndMagnitude(4, 23);
export const H32 = signAndMagnitude(4, 16);
export const BA8 = binaryAngle(1, false, 360);
export const BA16 = binaryAngle(2, false, 360);
export const BA32 = binaryAngle(4, false, 360);
export const SA16 = binaryAngle(2, true, 180);
export const SA32 = binaryAngle(4, true, 180);
/** BA32 read with a sign, which turns 0 to 360 into -180 to 180. */
export const LONGITUDE = binaryAngle(4, true, 360);
