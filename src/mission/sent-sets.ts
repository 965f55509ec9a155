import type { Item } from '../formats/misb/item';
import type { SetName } from '../formats/misb/summary';
import type { Channel } from './channel';
import { rowForFrame } from './clock';
import { heldItemsAt } from './held-items';
import type { Mission } from './mission';
import { oneFor } from './recent-cache';
import type { MissionState } from './state';

const censusOf = oneFor<Channel, { endRow: number; tags: Set<number> }>(() => ({
  endRow: 0,
  tags: new Set(),
}));

export function tagsEverSent(channel: Channel): ReadonlySet<number> {
  const census = censusOf(channel);
  for (const { block } of channel.blocks.slice(
    channel.blocks.findLastIndex(({ firstRow }) => firstRow < census.endRow) + 1,
  )) {
    for (const tags of block.layouts) for (const tag of tags) census.tags.add(tag);
  }
  census.endRow = channel.endRow;
  return census.tags;
}

/** Whether a recording has one of these ST 0601 tags anywhere, or packets of the `standalone` set. */
export function everSends(mission: Mission | null, tags: readonly number[], standalone?: SetName): boolean {
  return (mission?.channels ?? []).some(
    (channel) =>
      channel.set === standalone ||
      (channel.set === 'ST0601' && tags.some((tag) => tagsEverSent(channel).has(tag))),
  );
}

export interface SetInForce {
  items: readonly Item[];
  /** Seconds since it last came. */
  age: number;
  isNested: boolean;
}

/** A set at the frame shown, both as it is nested in this ST 0601 tag and as it is sent standalone. */
export function setsInForce(
  { mission, time, items }: MissionState,
  tag: number,
  standalone: SetName,
): SetInForce[] {
  const nested = items.flatMap(({ tag: sent, children, age }) =>
    sent === tag && children ? [{ items: children, age, isNested: true }] : [],
  );
  const own = mission.channels.flatMap((channel) => {
    if (channel.set !== standalone) return [];
    const held = heldItemsAt(channel, rowForFrame(mission, channel, time), time);
    const age = held.reduce((least, item) => Math.min(least, item.age), Infinity);
    return held.length > 0 ? [{ items: held, age, isNested: false }] : [];
  });
  return [...nested, ...own];
}
