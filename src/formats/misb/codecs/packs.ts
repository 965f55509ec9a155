import { concatBytes } from '../../bytes';
import { withLength } from '../../klv/ber';
import { ByteCursor, Malformed } from '../../klv/byte-cursor';
import { isFlawlessSeries, isFlawlessValue } from '../flawless';
import type { Codec, ItemDefinition, Value } from '../item';
import type { Traits } from '../table';
import { expectNumber, fieldsOf, listOf } from '../values';
import { oid } from './numbers';
import { encodeValue } from './sets';

/** Where a field ends: after so many bytes, with its BER-OID number, as its BER length says, or with the pack. */
type Framing = number | 'oid' | 'prefixed' | 'rest';

/** A field whose key is null has an object as its value, and that object's fields become the pack's own. */
export type Field = [key: string | null, name: string, framing: Framing, codec: Codec, traits?: Traits];

function takeField(cursor: ByteCursor, framing: Framing): Uint8Array {
  if (framing === 'oid') return cursor.oidBytes();
  if (framing === 'prefixed') return cursor.prefixed();
  return cursor.take(framing === 'rest' ? cursor.remaining : framing);
}

function writeField(framing: Framing, codec: Codec, value: Value): Uint8Array {
  const bytes = encodeValue(codec, value);
  return framing === 'prefixed' ? withLength(bytes) : bytes;
}

function hasFlawlessFixedFields(
  fields: readonly Field[],
  least: number,
  bytes: Uint8Array,
  offset: number,
  end: number,
): boolean {
  let at = offset;
  for (let index = 0; index < fields.length && (index < least || at < end); index++) {
    const length = fields[index]![2];
    if (
      typeof length !== 'number' ||
      at + length > end ||
      !isFlawlessValue(fields[index]![3], bytes, at, length)
    )
      return false;
    at += length;
  }
  return at === end;
}

interface PackOptions {
  /** How many fields must be there; the pack may end after any later one. All, by default. */
  least?: number;
  /** Values for fields that were left off. */
  defaults?: Record<string, Value>;
  describe?(fields: Record<string, Value | undefined>): string;
}

/** Fields in a fixed order, decoded to an object. */
export function pack(fields: readonly Field[], options: PackOptions = {}): Codec {
  const { least = fields.length, defaults, describe } = options;
  const definitions = fields.map(([key, name, , codec, traits], index): ItemDefinition => {
    return { tag: index + 1, key: key ?? undefined, name, codec, ...traits };
  });
  return {
    kind: 'pack',
    describe: describe && ((value) => describe(fieldsOf(value))),
    isFlawless: (bytes, offset, length) =>
      hasFlawlessFixedFields(fields, least, bytes, offset, offset + length),
    decode(bytes, scope) {
      const cursor = new ByteCursor(bytes);
      const decoded: Record<string, Value> = {};
      for (const [index, [key, , framing]] of fields.entries()) {
        if (index >= least && cursor.remaining === 0) break;
        const { value } = scope.add(index + 1, definitions[index], takeField(cursor, framing)).item;
        if (key === null) Object.assign(decoded, fieldsOf(value));
        else decoded[key] = value;
      }
      if (cursor.remaining > 0) scope.flag('illegal-value', 'has bytes after its last field');
      for (const key in defaults) decoded[key] ??= defaults[key]!;
      return decoded;
    },
    encode(value) {
      const values = fields.map(([key]) => (key === null ? value : (fieldsOf(value)[key] ?? null)));
      const count = Math.max(least, values.findLastIndex((each) => each !== null) + 1);
      return concatBytes(
        fields.slice(0, count).map(([, , framing, codec], i) => writeField(framing, codec, values[i]!)),
      );
    },
  };
}

/** Like elements one after another, decoded to an array. */
export function series(name: string, codec: Codec, framing: Framing = 'prefixed'): Codec {
  const definition: ItemDefinition = { tag: 0, name, codec };
  return {
    kind: 'pack',
    describe: (value) => `${listOf(value).length} listed`,
    isFlawless: (bytes, offset, length) =>
      framing === 'prefixed' && isFlawlessSeries(codec, bytes, offset, offset + length),
    decode(bytes, scope) {
      const cursor = new ByteCursor(bytes);
      const values: Value[] = [];
      while (cursor.remaining > 0) {
        values.push(scope.add(values.length + 1, definition, takeField(cursor, framing)).item.value);
      }
      return values;
    },
    encode: (value) => concatBytes(listOf(value).map((element) => writeField(framing, codec, element))),
  };
}

export function oidList(name: string, nameOf: (id: number) => string = String): Codec {
  return {
    ...series(name, oid, 'oid'),
    describe: (value) =>
      listOf(value)
        .map((id) => nameOf(Number(id)))
        .join(', '),
  };
}

/** A BER-OID number that holds several fields. A field of one bit is a boolean. */
export function bitFields(
  layout: Record<string, [shift: number, bits: number]>,
  describe?: PackOptions['describe'],
): Codec {
  const fields = Object.entries(layout);
  return {
    kind: 'pack',
    describe: describe && ((value) => describe(fieldsOf(value))),
    decode(bytes, scope) {
      const whole = expectNumber(oid.decode(bytes, scope));
      if (whole >= 2 ** 31) throw new Malformed('is too large');
      const read = (shift: number, bits: number) =>
        bits === 1 ? Boolean((whole >> shift) & 1) : (whole >> shift) % 2 ** bits;
      return Object.fromEntries(fields.map(([key, [shift, bits]]) => [key, read(shift, bits)]));
    },
    encode: (value) =>
      oid.encode(
        fields.reduce((whole, [key, [shift]]) => whole | (Number(fieldsOf(value)[key] ?? 0) << shift), 0),
      ),
  };
}
