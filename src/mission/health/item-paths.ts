import { ItemCursor } from '../../formats/klv/item-cursor';
import { SETS } from '../../formats/misb/sets';
import type { PacketSummary } from '../../formats/misb/summary';
import { SECURITY_TAG } from '../marking';

/** An ST 0601 item, or one in its security or SAR set, as one small number that can index an array. */
export type ItemPath = number;

const TAGS = 256;
export const SAR_TAG = 95;
export const ITEM_PATHS = 3 * TAGS;

export const security = (tag: number): ItemPath => TAGS + tag;
export const sar = (tag: number): ItemPath => 2 * TAGS + tag;

function tagsOf(path: ItemPath): number[] {
  return path < TAGS ? [path] : [path < sar(0) ? SECURITY_TAG : SAR_TAG, path % TAGS];
}

/** Such as `48/1`. */
export function pathLabel(path: ItemPath): string {
  return tagsOf(path).join('/');
}

export function pathName(path: ItemPath): string {
  const [outer, inner] = tagsOf(path);
  const definition = SETS.ST0601.table.get(outer!);
  return (inner === undefined ? definition : definition?.codec.table?.get(inner))?.name ?? 'An unknown item';
}

export interface ItemVisitor {
  sent(path: ItemPath, length: number): void;
}

const cursor = new ItemCursor();

/** Tells `visitor` of each item that a packet holds. */
export function visitItems(
  { tags, offsets, lengths }: PacketSummary,
  packet: Uint8Array,
  visitor: ItemVisitor,
): void {
  for (let i = 0; i < tags.length; i++) {
    const tag = tags[i]!;
    if (tag >= TAGS) continue;
    visitor.sent(tag, lengths[tag]!);
    if (tag !== SECURITY_TAG && tag !== SAR_TAG) continue;
    const end = offsets[tag]! + lengths[tag]!;
    const first = tag === SAR_TAG ? sar(0) : security(0);
    for (cursor.open(packet, offsets[tag]!); cursor.next() && cursor.end <= end;) {
      if (cursor.tag < TAGS) visitor.sent(first + cursor.tag, cursor.end - cursor.start);
    }
  }
}
