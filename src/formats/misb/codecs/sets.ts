import { concatBytes, fromHex, toHex } from '../../bytes';
import { encodeBerOid, KEY_BYTES, withLength } from '../../klv/ber';
import { ItemCursor, UNKNOWN_KEY_TAG } from '../../klv/item-cursor';
import { isFlawlessSet } from '../flawless';
import type { Codec, Item, SetFormat, Value } from '../item';
import type { ItemScope } from '../item-scope';
import { fieldsOf, itemsToJson, listOf } from '../values';

export type Entry = readonly [tag: number, value: Value];

/** Decodes the items of a set as the children of `scope`. */
export function decodeSet(format: SetFormat, bytes: Uint8Array, scope: ItemScope): Item[] {
  const { table, keys } = format;
  const cursor = new ItemCursor().open(bytes, 0, keys);
  const seen = new Set<number>();
  scope.requirements = format.requirements;
  while (cursor.next()) {
    const { tag, head, start, end } = cursor;
    const definition = table.get(tag);
    const child = scope.add(tag, definition, bytes.subarray(start, end));
    if (keys && tag === UNKNOWN_KEY_TAG) child.item.key = toHex(bytes.subarray(head, head + KEY_BYTES));
    if (seen.has(tag) && definition && !definition.repeats) {
      child.flag('repeated-item', 'is sent more than once in its set', 'onlyOnce');
    }
    seen.add(tag);
  }
  if (cursor.end < bytes.length) scope.addUnreadable(bytes.subarray(cursor.end));
  return scope.item.children ?? [];
}

/** Null gives a zero-length item, and `{hex}` those very bytes. */
export function encodeValue(codec: Codec | undefined, value: Value): Uint8Array {
  if (value === null) return new Uint8Array();
  const { hex } = fieldsOf(value);
  if (typeof hex === 'string') return fromHex(hex);
  if (!codec) throw new TypeError('An item that the standard does not define can only be given as {hex}.');
  return codec.encode(value);
}

export function encodeSet({ table, keys }: SetFormat, entries: readonly Entry[]): Uint8Array<ArrayBuffer> {
  const parts = entries.flatMap(([tag, value]) => {
    const head = keys ? keys.keyOf(tag) : encodeBerOid(tag);
    if (!head) throw new RangeError(`Tag ${tag} has no universal key.`);
    return [head, withLength(encodeValue(table.get(tag)?.codec, value))];
  });
  return concatBytes(parts);
}

/** The items of a set that is given as JSON, in tag order. */
export function entriesOf({ table }: SetFormat, value: Value): Entry[] {
  return Object.entries(fieldsOf(value)).flatMap(([key, held = null]) => {
    const tag = Number(key);
    if (!Number.isInteger(tag)) return [];
    const values = table.get(tag)?.repeats && held !== null ? listOf(held) : [held];
    return values.map((each): Entry => [tag, each]);
  });
}

/** A set inside an item. `formatOf` is a function since a set may hold its own kind, or vary by version. */
export function nestedSet(formatOf: () => SetFormat): Codec {
  return {
    kind: 'set',
    get table() {
      return formatOf().table;
    },
    isFlawless: (bytes, offset, length) => isFlawlessSet(formatOf(), bytes, offset, offset + length),
    decode(bytes, scope) {
      const format = formatOf();
      const json = itemsToJson(decodeSet(format, bytes, scope));
      // Deeper down, in a Segment or an Amend, a set holds only what differs from its parent's.
      if (scope.depth === 1) flagMissing(format, json, scope);
      return json;
    },
    encode: (value) => encodeSet(formatOf(), entriesOf(formatOf(), value)),
  };
}

function flagMissing({ table }: SetFormat, json: Record<string, Value>, scope: ItemScope): void {
  const missing = [...table.values()].filter(({ tag, required }) => required && (json[tag] ?? null) === null);
  if (missing.length === 0) return;
  const names = missing.map(({ tag, name }) => `${name} (${tag})`).join(', ');
  scope.flag('incomplete-set', `lacks required items: ${names}`, null);
}
