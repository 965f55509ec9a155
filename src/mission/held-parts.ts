import { concatBytes } from '../formats/bytes';
import { valueOffset } from '../formats/klv/ber';
import { ItemCursor } from '../formats/klv/item-cursor';
import { decodeItem } from '../formats/misb/decode';
import type { Item } from '../formats/misb/item';
import { ITEMS_IN_PARTS, NESTING_TAGS, type Part } from '../formats/misb/parts';
import { SETS } from '../formats/misb/sets';
import type { Channel } from './channel';
import { HeldLedger, type Sent } from './held-ledger';
import { oneFor } from './recent-cache';

/** An item put together from the packets of the last 30 s. */
export interface JoinedItem {
  item: Item;
  /** The packet that last added to it, and those that its children came in, where that can be told. */
  row: number;
  childRows: number[] | null;
}

/** A part of the item with this tag; or with no part, the mark that the item was sent, or sent empty. */
interface Entry {
  tag: number;
  part?: Part;
}

const sentMark = (tag: number) => `${tag} sent`;
const emptiedMark = (tag: number) => `${tag} emptied`;

function keepParts(
  tag: number,
  bytes: Uint8Array,
  occurrence: number,
  keep: (name: string, entry: Entry) => void,
): void {
  keep(sentMark(tag), { tag });
  if (bytes.length === 0) return keep(emptiedMark(tag), { tag });
  for (const part of ITEMS_IN_PARTS.get(tag)!(bytes, occurrence))
    keep(`${tag} ${part.owner} ${part.id}`, { tag, part });
}

const comesInParts = (tag: number) => ITEMS_IN_PARTS.has(tag);

const ledgerOf = oneFor((channel: Channel) => {
  const cursor = new ItemCursor();
  return new HeldLedger<Entry>(channel, (row, keep) => {
    const nestingTag = NESTING_TAGS[channel.set];
    if (nestingTag === undefined && !channel.tags(row).some(comesInParts)) return;
    const packet = channel.bytes(row);
    if (nestingTag !== undefined) return keepParts(nestingTag, packet.subarray(valueOffset(packet)), 0, keep);
    const counts = new Map<number, number>();
    for (cursor.open(packet, valueOffset(packet)); cursor.next();) {
      const { tag, start, end } = cursor;
      if (!comesInParts(tag)) continue;
      const occurrence = counts.get(tag) ?? 0;
      counts.set(tag, occurrence + 1);
      keepParts(tag, packet.subarray(start, end), occurrence, keep);
    }
  });
});

function join(tag: number, parts: Sent<Part>[]): JoinedItem {
  parts.sort(({ value: a }, { value: b }) => a.rank - b.rank || a.id.localeCompare(b.id));
  const item = decodeItem(SETS.ST0601.table.get(tag)!, concatBytes(parts.map(({ value }) => value.bytes)));
  const rows = parts.map(({ row }) => row);
  const isPartPerChild = item.children?.length === parts.length && tag !== 138;
  return { item, row: rows.reduce((a, b) => Math.max(a, b)), childRows: isPartPerChild ? rows : null };
}

/**
 * By tag, the items in force that an earlier packet adds to: lists sent in parts, commands, Segment and Amend
 * sets, and the parts of RVT and VMTI that are sent only on change. A standalone set is given as its ST 0601 item.
 */
export function joinedItemsAt(channel: Channel, row: number, time: number): Map<number, JoinedItem[]> {
  const entries = ledgerOf(channel).at(row, time);
  const partsByTag = new Map<number, Map<string, Sent<Part>[]>>();
  const spansPackets = new Set<number>();
  for (const {
    row: sentRow,
    value: { tag, part },
  } of entries.values()) {
    const isFromLatest = sentRow === entries.get(sentMark(tag))?.row;
    if (!part || (part.momentary && !isFromLatest)) continue;
    if (sentRow < (entries.get(emptiedMark(tag))?.row ?? -1)) continue;
    if (!isFromLatest || channel.set !== 'ST0601') spansPackets.add(tag);
    const owners = partsByTag.get(tag) ?? new Map<string, Sent<Part>[]>();
    const parts = owners.get(part.owner) ?? [];
    parts.push({ row: sentRow, value: part });
    partsByTag.set(tag, owners.set(part.owner, parts));
  }
  return new Map(
    [...spansPackets].map((tag) => {
      const owners = [...partsByTag.get(tag)!].sort(([a], [b]) => a.localeCompare(b));
      return [tag, owners.map(([, parts]) => join(tag, parts))];
    }),
  );
}
