import type { Item } from '../../formats/misb/item';
import type { Channel } from '../../mission/channel';
import { rowForFrame } from '../../mission/clock';
import { heldItemsAt, type HeldItem } from '../../mission/held-items';
import type { MissionState } from '../../mission/state';

/** The values that one channel has in force at the frame shown. */
export interface Section {
  channel: Channel;
  items: HeldItem[];
  /** Those of the packet before, to tell what has changed. */
  before: Item[];
}

function sectionOf(channel: Channel, row: number, items: HeldItem[]): Section {
  const before = channel.has(row - 1) ? heldItemsAt(channel, row - 1, channel.time(row - 1)) : [];
  return { channel, items, before };
}

/** The channel that drives the map, then every other kind of set. Those with nothing in force are left out. */
export function sectionsAt({ mission, time, row, items }: MissionState): Section[] {
  const { primary, channels } = mission;
  const others = channels
    .filter(({ set }) => set !== primary?.set)
    .map((channel) => {
      const current = rowForFrame(mission, channel, time);
      return sectionOf(channel, current, heldItemsAt(channel, current, time));
    });
  return [...(primary ? [sectionOf(primary, row, items)] : []), ...others].filter(
    (section) => section.items.length > 0,
  );
}
