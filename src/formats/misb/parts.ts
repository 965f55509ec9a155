import { toHex } from '../bytes';
import { berOidSize } from '../klv/ber';
import { ByteCursor, Malformed } from '../klv/byte-cursor';
import { ItemCursor } from '../klv/item-cursor';
import type { SetName } from './summary';

/** A piece of an item that stays in force when later copies of the item leave it out. */
export interface Part {
  /** Which of the items with this tag it belongs to, where a tag repeats. */
  owner: string;
  /** What it replaces. Parts in the order of their `rank`s join into the bytes of an item. */
  id: string;
  rank: number;
  bytes: Uint8Array;
  /** It tells of its own packet alone, so it ends when the item next comes. */
  momentary?: boolean;
}

/** Splits an item's value. `occurrence` counts the items with the same tag before it in the packet. */
export type SplitItem = (bytes: Uint8Array, occurrence: number) => Part[];

/** A series of records, each of which starts with `idFields` BER-OID numbers that name it. */
function records(bytes: Uint8Array, idFields: number): Part[] {
  const parts: Part[] = [];
  try {
    for (const cursor = new ByteCursor(bytes); cursor.remaining > 0;) {
      const start = bytes.length - cursor.remaining;
      const record = new ByteCursor(cursor.prefixed());
      const ids = Array.from({ length: idFields }, () => record.oid());
      const rank = ids.reduce((sum, id) => sum * 1024 + id);
      parts.push({
        owner: '',
        id: ids.join(),
        rank,
        bytes: bytes.subarray(start, bytes.length - cursor.remaining),
      });
    }
    return parts;
  } catch (error) {
    if (error instanceof Malformed)
      return [{ owner: '', id: 'unread', rank: Infinity, bytes, momentary: true }];
    throw error;
  }
}

function payloads(bytes: Uint8Array): Part[] {
  const countBytes = berOidSize(bytes, 0) || bytes.length;
  const count = { owner: '', id: 'count', rank: -1, bytes: bytes.subarray(0, countBytes) };
  return [count, ...records(bytes.subarray(countBytes), 1)];
}

function command(bytes: Uint8Array): Part[] {
  return [{ owner: toHex(bytes.subarray(0, berOidSize(bytes, 0) || 1)), id: '', rank: 0, bytes }];
}

/** The value of the first item with this tag in a local set, in hexadecimal. */
function hexOfItem(bytes: Uint8Array, tag: number): string | undefined {
  for (const cursor = new ItemCursor().open(bytes, 0); cursor.next();) {
    if (cursor.tag === tag) return toHex(bytes.subarray(cursor.start, cursor.end));
  }
  return undefined;
}

interface SetRules {
  momentary?: readonly number[];
  /** Sets that repeat, and are told apart by their own tag 1. */
  numbered?: readonly number[];
}

function setItems(bytes: Uint8Array, { momentary = [], numbered = [] }: SetRules, owner = ''): Part[] {
  const parts: Part[] = [];
  const cursor = new ItemCursor().open(bytes, 0);
  const counts = new Map<number, number>();
  while (cursor.next()) {
    const { tag, head, start, end } = cursor;
    const occurrence = counts.get(tag) ?? 0;
    counts.set(tag, occurrence + 1);
    const number = numbered.includes(tag) ? hexOfItem(bytes.subarray(start, end), 1) : undefined;
    const id = `${tag}/${number ?? `#${occurrence}`}`;
    parts.push({
      owner,
      id,
      rank: tag,
      bytes: bytes.subarray(head, end),
      momentary: momentary.includes(tag),
    });
  }
  const unread = { owner, id: 'unread', rank: Infinity, bytes: bytes.subarray(cursor.end), momentary: true };
  return cursor.end < bytes.length ? [...parts, unread] : parts;
}

const SUBSTREAM_ID_TAG = 143;

/** A Segment or an Amend. Without a substream ID nothing says which earlier one it continues. */
function substream(bytes: Uint8Array, occurrence: number): Part[] {
  const id = hexOfItem(bytes, SUBSTREAM_ID_TAG);
  if (id === undefined) return [{ owner: `#${occurrence}`, id: '', rank: 0, bytes, momentary: true }];
  return setItems(bytes, { momentary: [102] }, id);
}

const rvt: SplitItem = (bytes) => setItems(bytes, { momentary: [1, 2, 7], numbered: [11, 12, 13] });
const vmti: SplitItem = (bytes) => setItems(bytes, { momentary: [1, 2, 5, 6, 7, 101] });

/** The ST 0601 items that may be sent in parts, by tag. */
export const ITEMS_IN_PARTS: ReadonlyMap<number, SplitItem> = new Map([
  [73, rvt],
  [74, vmti],
  [100, substream],
  [101, substream],
  [115, command],
  [128, (bytes) => records(bytes, 1)],
  [138, payloads],
  [140, (bytes) => records(bytes, 4)],
  [141, (bytes) => records(bytes, 1)],
]);

/** A standalone set that is also an ST 0601 item is held as that item is. */
export const NESTING_TAGS: Partial<Record<SetName, number>> = { ST0806: 73, ST0903: 74 };
