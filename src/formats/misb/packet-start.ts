import { hasBytesAt } from '../bytes';
import { SETS } from './sets';

/** Some FFmpeg versions take the first five bytes of a key for a cell header, and drop them. */
export const STRIPPED_BYTES = 5;
const UNIVERSAL_LABEL = [0x06, 0x0e, 0x2b, 0x34];

/** Sets that never occur inside another packet, so that one of their keys always starts a packet. */
const OUTERMOST_KEYS = [SETS.ST0601, SETS.EG0104, SETS.ST0809, SETS.ST0903].map(({ key }) => ({
  key,
  tail: key.subarray(STRIPPED_BYTES),
}));

export function hasLabelAt(bytes: Uint8Array, at: number): boolean {
  return hasBytesAt(bytes, at, UNIVERSAL_LABEL);
}

/** The key of which all but the first five bytes are at `at`, if there is one. */
export function strippedKeyAt(bytes: Uint8Array, at: number): Uint8Array | undefined {
  for (const { key, tail } of OUTERMOST_KEYS) if (hasBytesAt(bytes, at, tail)) return key;
  return undefined;
}

export function startsPacketAt(bytes: Uint8Array, at: number): boolean {
  return hasLabelAt(bytes, at) || strippedKeyAt(bytes, at) !== undefined;
}

/** Where the first key in [start, end) is, whole or stripped; -1 if there is none. */
export function findPacketStart(bytes: Uint8Array, start: number, end: number): number {
  for (let at = start; at < end; at++) if (startsPacketAt(bytes, at)) return at;
  return -1;
}

/** As `findPacketStart`, but passing over keys that may be those of nested items. */
export function findOutermostKey(bytes: Uint8Array, start: number, end: number): number {
  for (let at = start; at < end; at++) {
    if (!strippedKeyAt(bytes, at)) continue;
    return at - STRIPPED_BYTES >= start && hasLabelAt(bytes, at - STRIPPED_BYTES) ? at - STRIPPED_BYTES : at;
  }
  return -1;
}
