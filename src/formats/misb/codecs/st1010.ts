import { concatBytes } from '../../bytes';
import { encodeBerOid } from '../../klv/ber';
import { ByteCursor, Malformed } from '../../klv/byte-cursor';
import type { Codec } from '../item';
import { fieldsOf, listOf } from '../values';
import { float, imapb } from './numbers';
import { opaque } from './text';

const FLOAT = float(8);
const CORRELATION = imapb(-1, 1, 4);
/** The range of a deviation in IMAPB comes from the parent standard, and none that is decoded here gives one. */
const UNMAPPED = opaque();
const IMAPB_BIT = 0x10;
/** The first byte of parse control: not sparse, with correlations as 8-byte floats. */
const MODE_2_WITH_DOUBLES = 0x88;

interface ParseControl {
  mode: 1 | 2;
  sparse: boolean;
  deviationBytes: number;
  deviation: Codec;
  correlationBytes: number;
  correlation: Codec;
}

function readParseControl(cursor: ByteCursor): ParseControl {
  const first = cursor.byte();
  if (first < 0x80) {
    const lengths = { deviationBytes: first >> 4, correlationBytes: first & 7 };
    return { mode: 1, sparse: (first & 8) !== 0, ...lengths, deviation: FLOAT, correlation: CORRELATION };
  }
  const second = cursor.byte();
  return {
    mode: 2,
    sparse: (first & 0x20) !== 0,
    deviationBytes: second & 15,
    deviation: second & IMAPB_BIT ? UNMAPPED : FLOAT,
    correlationBytes: first & 15,
    correlation: first & IMAPB_BIT ? CORRELATION : FLOAT,
  };
}

/** ST 1010: deviations of the items just before it, and their correlations along the upper triangle's rows. */
export const deviationsAndCorrelations: Codec = {
  kind: 'pack',
  describe: (value) => `Uncertainty of tags ${listOf(fieldsOf(value).tags).join(', ')}`,
  decode(bytes, scope) {
    const cursor = new ByteCursor(bytes);
    const size = cursor.oid();
    const pairs = (size * (size - 1)) / 2;
    if (size === 0) throw new Malformed('describes no items');
    scope.spend(size + pairs);
    const control = readParseControl(cursor);
    if (control.mode === 1) scope.flag('illegal-value', 'uses parse control mode 1, not 2', 'sdccMode');
    const sent = control.sparse ? cursor.take(Math.ceil(pairs / 8)) : null;
    const read = (tag: number, name: string, codec: Codec, length: number) =>
      scope.add(tag, { tag, name, codec }, cursor.take(length)).item.value;
    const deviations = Array.from({ length: control.deviationBytes > 0 ? size : 0 }, (_, i) =>
      read(i + 1, 'Standard Deviation', control.deviation, control.deviationBytes),
    );
    const correlations = Array.from({ length: control.correlationBytes > 0 ? pairs : 0 }, (_, i) =>
      sent && !(sent[i >> 3]! & (0x80 >> (i & 7)))
        ? 0
        : read(size + i + 1, 'Correlation', control.correlation, control.correlationBytes),
    );
    return { tags: scope.earlier.slice(-size).map(({ tag }) => tag), deviations, correlations };
  },
  encode(value) {
    const deviations = listOf(fieldsOf(value).deviations);
    const given = listOf(fieldsOf(value).correlations);
    const size = deviations.length || Math.round((1 + Math.sqrt(1 + 8 * given.length)) / 2);
    const isUnmapped = fieldsOf(deviations[0]).hex !== undefined;
    const deviationBytes = deviations.map((deviation) => (isUnmapped ? UNMAPPED : FLOAT).encode(deviation));
    const correlationBytes = Array.from({ length: (size * (size - 1)) / 2 }, (_, i) =>
      FLOAT.encode(given[i] ?? 0),
    );
    const control = [MODE_2_WITH_DOUBLES, (isUnmapped ? IMAPB_BIT : 0) | (deviationBytes[0]?.length ?? 0)];
    return concatBytes([encodeBerOid(size), control, ...deviationBytes, ...correlationBytes]);
  },
};
