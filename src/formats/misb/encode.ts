import { concatBytes } from '../bytes';
import { encodeInteger, withLength } from '../klv/ber';
import { encodeSet, encodeValue, type Entry } from './codecs/sets';
import { SETS } from './sets';
import type { SetName } from './summary';
import { vmtiFormatFor } from './tables/st0903';
import { VMTI_VERSION_TAG } from './tables/st0903-version';

function encodeItems(set: SetName, items: readonly Entry[]): Uint8Array {
  const { soleTag, table, check } = SETS[set];
  if (soleTag !== undefined) return encodeValue(table.get(soleTag)?.codec, items[0]?.[1] ?? null);
  const format = set === 'ST0903' ? vmtiFormatFor(new Map(items).get(VMTI_VERSION_TAG)) : SETS[set];
  return encodeSet(format, check ? [...items.filter(([tag]) => tag !== check.tag), [check.tag, 0]] : items);
}

/**
 * One whole packet with the items in the order given, and the checksum last where the set has one. Values have
 * the form that decoding gives. `key` replaces the set's own.
 */
export function encodePacket(
  set: SetName,
  items: readonly Entry[],
  key = SETS[set].key,
): Uint8Array<ArrayBuffer> {
  const packet = concatBytes([key, withLength(encodeItems(set, items))]);
  const { check } = SETS[set];
  if (check) {
    const end = packet.length - check.length;
    packet.set(encodeInteger(check.compute(packet, 0, end), check.length), end);
  }
  return packet;
}
