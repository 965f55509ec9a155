import { readUint } from '../../bytes';
import { berLengthSize, berOidSize, readBerLength } from '../../klv/ber';
import { ItemCursor } from '../../klv/item-cursor';
import type { Value } from '../item';

export const VMTI_VERSION_TAG = 4;
const TARGETS_TAG = 101;
const LOCATION_TAG = 17;
const OFFSET_TAGS = [10, 11, 13, 14, 15, 16];
/** In IMAPB, this is both 90° north and 180° east. */
const LARGEST_IMAPB_COORDINATE = 0x5a000000;

const cursor = new ItemCursor();

/** Before version 4, the items that are now IMAPB were mapped linearly. */
export function isLinearVersion(version: Value | undefined): boolean {
  return typeof version === 'number' && version < 4;
}

/** Past the end of its IMAPB range, and not a special value, whose last three bytes are zero. */
function isLinearCoordinate(bytes: Uint8Array, offset: number): boolean {
  return readUint(bytes, offset, 4) > LARGEST_IMAPB_COORDINATE && readUint(bytes, offset + 1, 3) !== 0;
}

function showsLinearMapping(target: Uint8Array): boolean {
  for (cursor.open(target, berOidSize(target, 0) || 0); cursor.next();) {
    const { tag, start, end } = cursor;
    // A small linear offset starts with 00 or FF. In IMAPB those would be 19° from the frame centre, and NaN.
    if (OFFSET_TAGS.includes(tag) && end > start && (target[start] === 0 || target[start] === 0xff))
      return true;
    const hasLocation = tag === LOCATION_TAG && end - start >= 8;
    if (hasLocation && (isLinearCoordinate(target, start) || isLinearCoordinate(target, start + 4)))
      return true;
  }
  return false;
}

/**
 * Whether the VMTI set whose items start at `offset` is older than version 4. Real encoders send the version
 * only now and then, so without it the first target decides: IMAPB, unless its position is impossible that way.
 */
export function isMappedLinearly(bytes: Uint8Array, offset: number): boolean {
  let targetsAt = -1;
  for (cursor.open(bytes, offset); cursor.next();) {
    const { tag, start, end } = cursor;
    if (tag === VMTI_VERSION_TAG && end > start) return isLinearVersion(readUint(bytes, start, end - start));
    if (tag === TARGETS_TAG && end > start) targetsAt = start;
  }
  if (targetsAt < 0) return false;
  const start = targetsAt + berLengthSize(bytes, targetsAt);
  return showsLinearMapping(bytes.subarray(start, start + readBerLength(bytes, targetsAt)));
}
