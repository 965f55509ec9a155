import { readUint } from '../bytes';
import { LIMITS } from '../limits';
import { CLASSIFICATIONS, EXERCISE_INDICATORS } from './labels';
import { PACKET_HEADER_BYTES, SEGMENT_HEADER_BYTES } from './segments';

// The format has no sync word and no checksum, so a packet is known only by a header that makes sense.

const isDigit = (byte: number) => byte >= 0x30 && byte <= 0x39;

function isText(bytes: Uint8Array, start: number, length: number): boolean {
  for (let i = start; i < start + length; i++) {
    if (bytes[i] !== 0 && (bytes[i]! < 0x20 || bytes[i]! > 0x7e)) return false;
  }
  return true;
}

export const packetSizeAt = (bytes: Uint8Array, at: number) => readUint(bytes, at + 2, 4);

export const segmentSizeAt = (bytes: Uint8Array, at: number) => readUint(bytes, at + 1, 4);

/** The fields of a header that hold what the standard does not allow. */
export function headerFaults(bytes: Uint8Array, at: number): string[] {
  const faults = [];
  if (!isText(bytes, at + 6, 2)) faults.push('P3');
  if (!(bytes[at + 8]! in CLASSIFICATIONS)) faults.push('P4');
  if (!isText(bytes, at + 9, 2)) faults.push('P5');
  if (!(bytes[at + 13]! in EXERCISE_INDICATORS)) faults.push('P7');
  if (!isText(bytes, at + 14, 10)) faults.push('P8');
  return faults;
}

/** Where a header is due, one odd field is forgiven. */
export function isHeaderAt(bytes: Uint8Array, at: number, faultsAllowed = 1): boolean {
  return (
    at + PACKET_HEADER_BYTES <= bytes.length &&
    isDigit(bytes[at]!) &&
    isDigit(bytes[at + 1]!) &&
    packetSizeAt(bytes, at) >= PACKET_HEADER_BYTES &&
    headerFaults(bytes, at).length <= faultsAllowed
  );
}

/** Whether a segment header fits in the `room` that is left of its packet. */
export function isSegmentAt(bytes: Uint8Array, at: number, room: number): boolean {
  const size = segmentSizeAt(bytes, at);
  return size >= SEGMENT_HEADER_BYTES && size <= room;
}

/** The first plausible header that starts from `start` up to `end`, or -1. */
export function findHeader(bytes: Uint8Array, start: number, end: number, faultsAllowed = 0): number {
  for (let at = start; at < end; at++) {
    if (isHeaderAt(bytes, at, faultsAllowed) && packetSizeAt(bytes, at) <= LIMITS.gmtiPacketBytes) return at;
  }
  return -1;
}
