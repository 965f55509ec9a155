import { hasBytesAt } from '../formats/bytes';
import { valueOffset } from '../formats/klv/ber';
import { ItemCursor } from '../formats/klv/item-cursor';
import { decodePacket } from '../formats/misb/decode';
import { SETS } from '../formats/misb/sets';
import { LOOSE_SECURITY_TAGS } from '../formats/misb/tables/eg0104';
import { fieldsOf, itemsToJson, numberOf, textOf, type Fields } from '../formats/misb/values';
import type { Channel } from './channel';
import { rowForFrame } from './clock';
import { isInForce } from './held-ledger';
import { highestMarking, type Marking, markingOf, markingText, SECURITY_TAG } from './marking';
import type { Mission } from './mission';
import { oneFor } from './recent-cache';
import { HOLD_SECONDS } from './time-basis';

const LOOSE_CLASSIFICATION_TAG = LOOSE_SECURITY_TAGS + 1;

function words(text: string | null, separator: RegExp): string[] {
  return (text ?? '')
    .split(separator)
    .map((word) => word.trim())
    .filter(Boolean);
}

/** From the items of an ST 0102 set. */
function readMarking(set: Fields): Marking | null {
  const unreadable = set[1] ? 'UNREADABLE CLASSIFICATION' : null;
  const classification = numberOf(set[1]) ?? words(textOf(set[1]), /\/\//)[0] ?? unreadable;
  if (classification === null) return null;
  return markingOf(classification, {
    countries: words(textOf(set[3]), /\/\//),
    controls: [...words(textOf(set[4]), /\/\//), ...words(textOf(set[5]), /\/\//)],
    releasableTo: words(textOf(set[6])?.replace(/^\W*REL(EASABLE)?\s+(TO\s+)?/i, '') ?? null, /[\s,;/]+/),
  });
}

function securityItems({ set }: Channel, packet: Uint8Array): Fields {
  const { items } = decodePacket(packet);
  if (set === 'ST0102') return itemsToJson(items);
  const nested = items.findLast(({ tag }) => tag === SECURITY_TAG);
  return nested
    ? fieldsOf(nested.value)
    : Object.fromEntries(items.map(({ tag, value }) => [tag - LOOSE_SECURITY_TAGS, value]));
}

/** Reads one channel's markings. It remembers its place and its last marking, so that rows in order cost little. */
class ChannelMarkings {
  private readonly cursor = new ItemCursor();
  private layout: { tags: readonly number[]; isMarked: boolean } = { tags: [], isMarked: false };
  private searched = { row: -1, markedRow: -1 };
  private last: { row: number; bytes: Uint8Array; marking: Marking | null } | null = null;

  constructor(private readonly channel: Channel) {}

  isMarked(row: number): boolean {
    const { set } = this.channel;
    const tags = this.channel.tags(row);
    if (tags !== this.layout.tags) {
      const isLoose = set === 'EG0104' && tags.includes(LOOSE_CLASSIFICATION_TAG);
      this.layout = { tags, isMarked: set === 'ST0102' || isLoose || tags.includes(SECURITY_TAG) };
    }
    return this.layout.isMarked;
  }

  /** The marking in force at `time`, whose packet is `row`. */
  at(row: number, time: number): Marking | null {
    const { channel, searched } = this;
    if (!channel.has(row)) return null;
    // The search reaches as far back as the packet's own time needs, so that it holds for any later one.
    const sent = channel.time(row);
    let markedRow = row;
    while (isInForce(channel, markedRow, sent) && markedRow !== searched.row && !this.isMarked(markedRow))
      markedRow--;
    if (markedRow === searched.row) markedRow = searched.markedRow;
    if (!isInForce(channel, markedRow, sent)) markedRow = -1;
    this.searched = { row, markedRow };
    return isInForce(channel, markedRow, time) ? this.sentIn(markedRow) : null;
  }

  sentIn(row: number): Marking | null {
    const { last, channel } = this;
    if (last?.row === row) return last.marking;
    const packet = channel.borrowBytes(row);
    const bytes = this.markingBytes(packet);
    if (last?.bytes.length === bytes.length && hasBytesAt(bytes, 0, last.bytes)) this.last = { ...last, row };
    else this.last = { row, bytes: bytes.slice(), marking: readMarking(securityItems(channel, packet)) };
    return this.last.marking;
  }

  /** The least of the packet that settles its marking. */
  private markingBytes(packet: Uint8Array): Uint8Array {
    const { cursor, channel } = this;
    let bytes = packet;
    if (channel.set === 'ST0102') return bytes;
    for (cursor.open(packet, valueOffset(packet), SETS[channel.set].keys); cursor.next();) {
      if (cursor.tag === SECURITY_TAG) bytes = packet.subarray(cursor.start, cursor.end);
    }
    return bytes;
  }
}

const markingsOf = oneFor((channel: Channel) => new ChannelMarkings(channel));

function channelsThatMark({ channels }: Mission): Channel[] {
  return channels.filter(({ set }) => set === 'ST0601' || set === 'EG0104' || set === 'ST0102');
}

/** The marking of the frame at `time`: the highest that any stream has in force. It reads the channels' bytes. */
export function markingAt(mission: Mission, time: number): Marking | null {
  const inForce = channelsThatMark(mission).flatMap(
    (channel) => markingsOf(channel).at(rowForFrame(mission, channel, time), time) ?? [],
  );
  return inForce.length > 1 ? highestMarking(inForce) : (inForce[0] ?? null);
}

/** The highest marking from `start` to `end`. It is partly unmarked if every stream goes over 30 s without one. */
export function markingBetween(mission: Mission, start = mission.start, end = mission.end): Marking | null {
  const found = new Map<string, Marking>();
  const keep = (marking: Marking) =>
    found.set(`${markingText(marking)} ${marking.countries.join()}`, marking);
  const longestSilences = channelsThatMark(mission).map((channel) => {
    const markings = markingsOf(channel);
    const first = rowForFrame(mission, channel, start);
    const last = rowForFrame(mission, channel, end);
    let previous = markings.at(first, start);
    let sent: Marking | null = null;
    let markedAt = start;
    let longest = 0;
    if (previous) keep(previous);
    for (let row = Math.max(first + 1, channel.firstRow); row <= last; row++) {
      if (!markings.isMarked(row)) continue;
      if (!sent || !channel.repeatsMarking(row)) sent = markings.sentIn(row);
      if (!sent) continue;
      if (sent !== previous) keep((previous = sent));
      longest = Math.max(longest, channel.time(row) - markedAt);
      markedAt = channel.time(row);
    }
    return Math.max(longest, Math.min(end, mission.end) - markedAt);
  });
  const isPartly = longestSilences.every((seconds) => seconds > HOLD_SECONDS + 1);
  return highestMarking([...found.values(), ...(isPartly ? [null] : [])]);
}
