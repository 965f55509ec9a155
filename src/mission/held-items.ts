import { decodePacket } from '../formats/misb/decode';
import type { Item } from '../formats/misb/item';
import { ITEMS_IN_PARTS, NESTING_TAGS } from '../formats/misb/parts';
import type { Channel } from './channel';
import { isInForce } from './held-ledger';
import { type JoinedItem, joinedItemsAt } from './held-parts';
import { oneFor, RecentCache } from './recent-cache';

/** An item as last sent. The children of one that was sent in parts have their own `age` and `held`. */
export interface HeldItem extends Item {
  /** Seconds since it was sent. */
  age: number;
  /** Whether it comes from an earlier packet than the current one. */
  held: boolean;
  /** The tag whose value is used instead: its full-range, extended or ellipsoid form. */
  supersededBy?: number;
}

/** ST 0601.8-16, -17 and ST 0601.9-20: each tag gives way to those before it. */
const PREFERENCES = [
  ...[0, 1, 2, 3, 4, 5, 6, 7].map((corner) => [82 + corner, 26 + corner]),
  [90, 6],
  [91, 7],
  [92, 50],
  [93, 52],
  [96, 22],
  [103, 38],
  [104, 75, 15],
  [105, 76, 69],
  [78, 25],
];
const CACHED_PACKETS = 32;

const decodedPacketsOf = oneFor<Channel, RecentCache<number, Item[]>>(() => new RecentCache(CACHED_PACKETS));

/** A packet's items. They are shared, so do not change them. */
export function itemsOfRow(channel: Channel, row: number): readonly Item[] {
  const cache = decodedPacketsOf(channel);
  return cache.get(row) ?? cache.set(row, decodePacket(channel.bytes(row)).items);
}

type Hold = (item: Item, sentRow: number) => HeldItem;

/** Only a packet whose layout has a tag that is still wanted gets decoded. */
function lastCopies(channel: Channel, row: number, time: number, hold: Hold): HeldItem[] {
  const items: HeldItem[] = [];
  const knownTags = new Set<number>();
  const knownLayouts = new Set<readonly number[]>();
  let previous: readonly number[] | undefined;
  for (let earlier = row; isInForce(channel, earlier, time); earlier--) {
    const tags = channel.tags(earlier);
    if (tags === previous || knownLayouts.has(tags)) continue;
    knownLayouts.add((previous = tags));
    if (earlier !== row && tags.every((tag) => knownTags.has(tag))) continue;
    for (const item of itemsOfRow(channel, earlier)) {
      if (earlier === row || (!knownTags.has(item.tag) && item.key !== 'unread'))
        items.push(hold(item, earlier));
    }
    for (const tag of tags) knownTags.add(tag);
  }
  return items;
}

function holdJoined({ item, row, childRows }: JoinedItem, hold: Hold): HeldItem {
  const children = item.children?.map((child, index) => (childRows ? hold(child, childRows[index]!) : child));
  return hold({ ...item, children }, row);
}

function markSuperseded(items: HeldItem[]): void {
  const byTag = new Map(items.map((item) => [item.tag, item]));
  for (const tags of PREFERENCES) {
    const sent = tags.flatMap((tag) => byTag.get(tag) ?? []);
    for (const [index, item] of sent.entries()) {
      const better = sent
        .slice(0, index)
        .find(({ value, age }) => typeof value === 'number' && age <= item.age);
      if (better) item.supersededBy = better.tag;
    }
  }
}

/** The values in force at `time`, whose packet is `row`: each tag as last sent within 30 s, in tag order. */
export function heldItemsAt(channel: Channel, row: number, time: number): HeldItem[] {
  const hold: Hold = (item, sentRow) => ({
    ...item,
    age: Math.max(0, time - channel.time(sentRow)),
    held: sentRow !== row,
  });
  const nestingTag = NESTING_TAGS[channel.set];
  if (nestingTag !== undefined) {
    const whole = joinedItemsAt(channel, row, time).get(nestingTag)?.[0];
    return (
      whole?.item.children?.map((child, index) => hold(child, whole.childRows?.[index] ?? whole.row)) ?? []
    );
  }
  let items = lastCopies(channel, row, time, hold);
  if (channel.set === 'ST0601') {
    if (items.some(({ tag }) => ITEMS_IN_PARTS.has(tag))) {
      const joined = joinedItemsAt(channel, row, time);
      const replacements = [...joined.values()].flat().map((each) => holdJoined(each, hold));
      items = [...items.filter(({ tag }) => !joined.has(tag)), ...replacements];
    }
    markSuperseded(items);
  }
  return items.sort((a, b) => a.tag - b.tag);
}
