import { readUint } from '../bytes';
import { valueOffset } from '../klv/ber';
import { ItemCursor } from '../klv/item-cursor';
import { type CheckItem, identifySet, SETS } from './sets';
import { hasLegalLength } from './table';
import type { ChecksumResult, PacketHeader, SetName } from './summary';

const cursor = new ItemCursor();

/** Leaves the cursor on the first item that has this tag and a legal length. */
function findItem(set: SetName, packet: Uint8Array, tag: number): boolean {
  const { keys, table } = SETS[set];
  for (cursor.open(packet, valueOffset(packet), keys); cursor.next();) {
    if (cursor.tag === tag && hasLegalLength(table.get(tag)!.codec, cursor.end - cursor.start)) return true;
  }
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
  if (findItem(set, packet, check.tag)) return holdsAt(check, packet, cursor.start) ? 'good' : 'bad';
  // Damage to a tag or a length hides the check item from the walk, which is not the same as sending none.
  const isBroken = cursor.end < packet.length;
  const looksDamaged = set === 'ST0601' ? isBroken || endsInCheck : isBroken && endsInCheck;
  return looksDamaged ? 'bad' : 'absent';
}

function readTimeStamp(set: SetName, packet: Uint8Array): number {
  const { timeTag } = SETS[set];
  const isSent = timeTag !== undefined && findItem(set, packet, timeTag);
  return isSent ? readUint(packet, cursor.start, cursor.end - cursor.start) : NaN;
}

export function readPacketHeader(packet: Uint8Array): PacketHeader {
  const set = identifySet(packet);
  return { set, checksum: verify(set, packet), timeStamp: readTimeStamp(set, packet) };
}
