import { findHeader, isHeaderAt, isSegmentAt, packetSizeAt } from './packet-header';
import { PACKET_HEADER_BYTES, SEGMENT_HEADER_BYTES } from './segments';

/** More than fit in one transport packet, so that GMTI carried inside a recording does not claim it. */
const PACKETS_IN_A_ROW = 3;

function startsWithSegment(head: Uint8Array, at: number): boolean {
  const room = packetSizeAt(head, at) - PACKET_HEADER_BYTES;
  const first = at + PACKET_HEADER_BYTES;
  return room === 0 || first + SEGMENT_HEADER_BYTES > head.length || isSegmentAt(head, first, room);
}

function startsRun(head: Uint8Array, start: number): boolean {
  let at = start;
  for (let i = 0; i < PACKETS_IN_A_ROW && at + PACKET_HEADER_BYTES <= head.length; i++) {
    if (!isHeaderAt(head, at) || !startsWithSegment(head, at)) return false;
    at += packetSizeAt(head, at);
  }
  return true;
}

/** Whether the first bytes of a file are STANAG 4607, also where it starts with junk or inside a packet. */
export function isGmti(head: Uint8Array): boolean {
  if (isHeaderAt(head, 0, 0) || (isHeaderAt(head, 0) && startsWithSegment(head, 0))) return true;
  for (let at = findHeader(head, 1, head.length); at >= 0; at = findHeader(head, at + 1, head.length)) {
    if (startsRun(head, at)) return true;
  }
  return false;
}
