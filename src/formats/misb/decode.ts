import { toHex } from '../bytes';
import { KEY_BYTES, valueOffset } from '../klv/ber';
import type { Problem, ReportProblem } from '../problem';
import { decodeSet } from './codecs/sets';
import type { DecodedPacket, Item, ItemDefinition } from './item';
import { ItemScope } from './item-scope';
import { layoutProblems } from './layout-rules';
import { readPacketHeader } from './packet-header';
import { formatOf, hasHistoricalKey, SETS } from './sets';
import type { SetName } from './summary';

const HISTORICAL_KEY: Problem = {
  code: 'historical-key',
  severity: 'warning',
  requirement: 'ST 0601.8-19',
  cause: 'A packet has a key that ST 0601 used only while it was in development.',
  action: 'It is read as ST 0601.',
};

const unknownSet = (key: string): Problem => ({
  code: 'unknown-set',
  severity: 'note',
  subject: `Key ${key}`,
  cause: 'A packet has a key that Groundtrack does not know.',
  action: 'It is kept, and shown as bytes.',
});

const emptyRequiredItem = ({ tag, definition }: Item): Problem => ({
  code: 'empty-required-item',
  severity: 'violation',
  subject: `ST 0601 tag ${tag}`,
  requirement: 'ST 0601.14-32',
  cause: `${definition?.name} has a length of zero, which a required item may not have.`,
  action: 'The rest of the packet is used.',
});

const REQUIRED_ST0601_TAGS = [1, 2, 65];

function reportOnWhole(set: SetName, packet: Uint8Array, items: Item[], report: ReportProblem): void {
  const whole = items.filter(({ key }) => key !== 'unread');
  // Where a packet breaks off, what seems to be missing may lie in the part that was not read.
  if (whole.length === items.length)
    layoutProblems(
      set,
      items.map(({ tag }) => tag),
    ).forEach((problem) => report(problem));
  if (set === 'unknown') report(unknownSet(items[0]!.key!));
  if (set !== 'ST0601') return;
  if (hasHistoricalKey(packet)) report(HISTORICAL_KEY);
  for (const item of whole) {
    if (item.bytes.length === 0 && REQUIRED_ST0601_TAGS.includes(item.tag)) report(emptyRequiredItem(item));
  }
}

function decodeItems(set: SetName, packet: Uint8Array, scope: ItemScope): Item[] {
  const { soleTag, table } = SETS[set];
  const value = packet.subarray(valueOffset(packet));
  if (soleTag === undefined) return decodeSet(formatOf(set, packet), value, scope);
  const { item } = scope.add(soleTag, table.get(soleTag), value);
  if (set === 'unknown') item.key = toHex(packet.subarray(0, KEY_BYTES));
  return [item];
}

/** Never throws: what cannot be decoded is kept as bytes, flagged and reported. The items share `packet`'s memory. */
export function decodePacket(packet: Uint8Array, report?: ReportProblem): DecodedPacket {
  const { set, checksum } = readPacketHeader(packet);
  const items = decodeItems(set, packet, ItemScope.ofPacket(SETS[set].title, packet, report));
  if (report) reportOnWhole(set, packet, items, report);
  return { set, checksum, items };
}

/** One item, from the bytes of its value. */
export function decodeItem(definition: ItemDefinition, bytes: Uint8Array): Item {
  return ItemScope.ofPacket('', bytes).add(definition.tag, definition, bytes).item;
}
