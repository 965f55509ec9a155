import { decodePacket } from '../formats/misb/decode';
import type { Item } from '../formats/misb/item';
import type { Channel } from './channel';
import { HOLD_SECONDS } from './time-basis';
import { SAME_INSTANT } from './time-rows';

/** An item as last sent. */
export interface HeldItem extends Item {
  /** Seconds since it was sent. */
  age: number;
  /** Whether it comes from an earlier packet than the current one. */
  held: boolean;
}

/** The values in force at `time`, whose packet is `row`: each tag as last sent within 30 s, in tag order. */
export function heldItemsAt(channel: Channel, row: number, time: number): HeldItem[] {
  const items: HeldItem[] = [];
  const knownTags = new Set<number>();
  const knownLayouts = new Set<readonly number[]>();
  for (let earlier = row; channel.has(earlier); earlier--) {
    const age = Math.max(0, time - channel.time(earlier));
    if (age > HOLD_SECONDS + SAME_INSTANT) break;
    const tags = channel.tags(earlier);
    if (knownLayouts.has(tags)) continue;
    knownLayouts.add(tags);
    if (tags.every((tag) => knownTags.has(tag))) continue;
    const fresh = decodePacket(channel.bytes(earlier)).items.filter(({ tag }) => !knownTags.has(tag));
    for (const item of fresh) items.push({ ...item, age, held: earlier !== row });
    for (const tag of tags) knownTags.add(tag);
  }
  return items.sort((a, b) => a.tag - b.tag);
}
