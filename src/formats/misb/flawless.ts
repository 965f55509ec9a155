import { berLengthSize, readBerLength } from '../klv/ber';
import { ItemCursor } from '../klv/item-cursor';
import type { Codec, SetFormat, Table } from './item';
import { hasLegalLength } from './table';

// Quick proofs that decoding would flag nothing, for indexing. They allocate nothing. False means only "decode it to know".

/** Real sets nest less deeply, and are far too short to reach the limit on what a packet may unfold into. */
const DEEPEST = 6;
const LONGEST_BYTES = 16_384;
const TAGS = 256;

export function isFlawlessValue(codec: Codec, bytes: Uint8Array, offset: number, length: number): boolean {
  if (length === 0) return true;
  if (length > LONGEST_BYTES || !hasLegalLength(codec, length)) return false;
  if (codec.linear) return true;
  if (codec.isFlawless) return codec.isFlawless(bytes, offset, length);
  return codec.readNumber !== undefined && !Number.isNaN(codec.readNumber(bytes, offset, length));
}

/** Elements that each follow their BER length. */
export function isFlawlessSeries(codec: Codec, bytes: Uint8Array, offset: number, end: number): boolean {
  let at = offset;
  while (at < end) {
    const start = at + berLengthSize(bytes, at);
    const length = readBerLength(bytes, at);
    at = start + length;
    if (!(at <= end) || !isFlawlessValue(codec, bytes, start, length)) return false;
  }
  return true;
}

/** One for each level of nesting. `seenIn` holds, by tag, the number of the last walk that met it. */
const walks = Array.from({ length: DEEPEST }, () => ({
  cursor: new ItemCursor(),
  seenIn: new Float64Array(TAGS),
  count: 0,
}));
let depth = 0;

const requiredCounts = new WeakMap<Table, number>();

function countRequired(table: Table): number {
  if (!requiredCounts.has(table))
    requiredCounts.set(table, [...table.values()].filter(({ required }) => required).length);
  return requiredCounts.get(table)!;
}

function walkSet({ table, keys }: SetFormat, bytes: Uint8Array, offset: number, end: number): boolean {
  const walk = walks[depth - 1]!;
  const { cursor, seenIn } = walk;
  const number = ++walk.count;
  let required = 0;
  for (cursor.open(bytes, offset, keys); cursor.end < end;) {
    const definition = cursor.next() && cursor.end <= end ? table.get(cursor.tag) : undefined;
    if (!definition || (seenIn[cursor.tag] === number && !definition.repeats)) return false;
    seenIn[cursor.tag] = number;
    if (definition.required && cursor.end > cursor.start) required++;
    if (!isFlawlessValue(definition.codec, bytes, cursor.start, cursor.end - cursor.start)) return false;
  }
  return required === countRequired(table);
}

export function isFlawlessSet(format: SetFormat, bytes: Uint8Array, offset: number, end: number): boolean {
  if (depth === DEEPEST) return false;
  depth++;
  const isFlawless = walkSet(format, bytes, offset, end);
  depth--;
  return isFlawless;
}
