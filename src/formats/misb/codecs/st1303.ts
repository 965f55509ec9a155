import { concatBytes } from '../../bytes';
import { encodeBerOid } from '../../klv/ber';
import { ByteCursor, Malformed } from '../../klv/byte-cursor';
import type { Codec, Value } from '../item';
import type { ItemScope } from '../item-scope';
import { hasLegalLength } from '../table';
import { expectNumber, fieldsOf, listOf } from '../values';
import { imapb, readFloat } from './numbers';

const MOST_DIMENSIONS = 16;
const NATURAL_PACKING = 1;

interface Packed {
  cursor: ByteCursor;
  scope: ItemScope;
  dimensions: number[];
  count: number;
  elementBytes: number;
  /** The codec of the element at this index, where the array does not bring its own. */
  naturalAt(index: number): Codec;
}

function readElement({ cursor, scope, elementBytes }: Packed, codec: Codec): Value {
  if (!hasLegalLength(codec, elementBytes)) throw new Malformed(`has elements of ${elementBytes} bytes`);
  return codec.decode(cursor.take(elementBytes), scope);
}

function unpackNatural(packed: Packed): Value[] {
  return Array.from({ length: packed.count }, (_, index) => readElement(packed, packed.naturalAt(index)));
}

function unpackImapb(packed: Packed): Value[] {
  const { cursor, count, elementBytes } = packed;
  const floatBytes = (cursor.remaining - count * elementBytes) / 2;
  if (floatBytes !== 4 && floatBytes !== 8) throw new Malformed('has no room for the range of its elements');
  const [min, max] = [0, 1].map(() => readFloat(cursor.take(floatBytes), 0, floatBytes)) as [number, number];
  if (!(min < max && Number.isFinite(max - min))) throw new Malformed('gives its elements an empty range');
  const codec = imapb(min, max, elementBytes);
  return Array.from({ length: count }, () => readElement(packed, codec));
}

function unpackBooleans({ cursor, count }: Packed): Value[] {
  const bits = cursor.take(Math.ceil(count / 8));
  return Array.from({ length: count }, (_, index) => Boolean(bits[index >> 3]! & (0x80 >> (index & 7))));
}

function unpackUnsigned({ cursor, count }: Packed): Value[] {
  const bias = cursor.oid();
  return Array.from({ length: count }, () => bias + cursor.oid());
}

function unpackRuns(packed: Packed): Value[] {
  const { cursor, scope, dimensions, count } = packed;
  const elements = new Array<Value>(count).fill(readElement(packed, packed.naturalAt(0)));
  while (cursor.remaining > 0) {
    const value = readElement(packed, packed.naturalAt(0));
    const starts = dimensions.map(() => cursor.oid());
    let indexes = [0];
    for (const [axis, size] of dimensions.entries()) {
      const [start, extent] = [starts[axis]!, cursor.oid()];
      if (start + extent > size) throw new Malformed('has a run outside its array');
      scope.spend(indexes.length * extent);
      indexes = indexes.flatMap((outer) =>
        Array.from({ length: extent }, (_, i) => outer * size + start + i),
      );
    }
    for (const index of indexes) elements[index] = value;
  }
  return elements;
}

const UNPACKERS = [undefined, unpackNatural, unpackImapb, unpackBooleans, unpackUnsigned, unpackRuns];

/**
 * ST 1303, as `{dimensions, elements}` with the last index changing fastest. The rows take turns at
 * `rowCodecs`, each of which writes elements of one length.
 */
export function array(...rowCodecs: [Codec, ...Codec[]]): Codec {
  const naturalIn = (dimensions: number[], count: number) => (index: number) =>
    rowCodecs[Math.floor((index * dimensions[0]!) / count) % rowCodecs.length]!;
  return {
    kind: 'pack',
    describe: (value) => `Array of ${listOf(fieldsOf(value).dimensions).join(' × ')}`,
    decode(bytes, scope) {
      const cursor = new ByteCursor(bytes);
      const rank = cursor.oid();
      if (rank === 0 || rank > MOST_DIMENSIONS) throw new Malformed(`has ${rank} dimensions`);
      const dimensions = Array.from({ length: rank }, () => cursor.oid());
      const count = dimensions.reduce((product, size) => product * size, 1);
      if (!(count > 0)) throw new Malformed('has a dimension of size 0');
      const elementBytes = cursor.oid();
      const unpack = UNPACKERS[cursor.oid()];
      if (!unpack) throw new Malformed('is packed in a way that is not defined');
      scope.spend(count);
      const naturalAt = naturalIn(dimensions, count);
      return { dimensions, elements: unpack({ cursor, scope, dimensions, count, elementBytes, naturalAt }) };
    },
    encode(value) {
      const dimensions = listOf(fieldsOf(value).dimensions).map((size) => expectNumber(size, 1));
      const values = listOf(fieldsOf(value).elements);
      const elements = values.map((element, index) =>
        naturalIn(dimensions, values.length)(index).encode(element),
      );
      const header = [dimensions.length, ...dimensions, elements[0]?.length ?? 0, NATURAL_PACKING];
      return concatBytes([...header.map(encodeBerOid), ...elements]);
    },
  };
}
