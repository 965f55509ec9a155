import { readUint } from '../bytes';
import { valueOffset } from '../klv/ber';
import { ItemCursor } from '../klv/item-cursor';
import { type CheckItem, identifySet, SETS } from './sets';
import type { ChecksumResult, PacketHeader, SetName } from './summary';

const TIME_STAMP_BYTES = 8;
const cursor = new ItemCursor();

/** Leaves the cursor on the first item with this tag and length. */
function findItem(set: SetName, packet: Uint8Array, tag: number, length: number): boolean {
  cursor.open(packet, valueOffset(packet), SETS[set].keys);
  while (cursor.next()) if (cursor.tag === tag && cursor.end - cursor.start === length) return true;
  return false;
}

function holdsAt(check: CheckItem, packet: Uint8Array, offset: number): boolean {
  return check.compute(packet, 0, offset) === readUint(packet, offset, check.length);
}

function verify(set: SetName, packet: Uint8Array): ChecksumResult {
  const { check } = SETS[set];
  if (!check) return 'absent';
  const last = packet.length - check.length;
  const endsInCheck = packet[last - 2] === check.tag && packet[last - 1] === check.length;
  if (endsInCheck && holdsAt(check, packet, last)) return 'good';
  if (findItem(set, packet, check.tag, check.length))
    return holdsAt(check, packet, cursor.start) ? 'good' : 'bad';
  // Damage to a tag or a length hides the check item from the walk, which is not the same as sending none.
  const isBroken = cursor.end < packet.length;
  const looksDamaged = set === 'ST0601' ? isBroken || endsInCheck : isBroken && endsInCheck;
  return looksDamaged ? 'bad' : 'absent';
}

function readTimeStamp(set: SetName, packet: Uint8Array): number {
  const { timeTag } = SETS[set];
  const isSent = timeTag !== undefined && findItem(set, packet, timeTag, TIME_STAMP_BYTES);
  return isSent ? readUint(packet, cursor.start, TIME_STAMP_BYTES) : NaN;
}

export function readPacketHeader(packet: Uint8Array): PacketHeader {
  const set = identifySet(packet);
  return { set, checksum: verify(set, packet), timeStamp: readTimeStamp(set, packet) };
}
