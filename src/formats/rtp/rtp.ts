import { viewOf } from '../bytes';

export interface RtpPacket {
  sequence: number;
  /** Names the sender. It changes when the encoder restarts. */
  source: number;
  payload: Uint8Array;
}

const VERSION = 2;
const FIXED_HEADER_BYTES = 12;
const HAS_PADDING = 0x20;
const HAS_EXTENSION = 0x10;
/** RTCP sent to the same port has these values in its second byte (RFC 5761). */
const RTCP_TYPES = { first: 192, last: 223 };

/** RFC 3550. Null for anything else, such as bare transport packets, whose sync byte reads as version 1. */
export function readRtp(datagram: Uint8Array): RtpPacket | null {
  const first = datagram[0]!;
  if (datagram.length < FIXED_HEADER_BYTES || first >> 6 !== VERSION || isRtcp(datagram)) return null;
  const view = viewOf(datagram);
  let start = FIXED_HEADER_BYTES + 4 * (first & 0x0f);
  if (first & HAS_EXTENSION) {
    if (start + 4 > datagram.length) return null;
    start += 4 + 4 * view.getUint16(start + 2);
  }
  const end = datagram.length - (first & HAS_PADDING ? datagram.at(-1)! : 0);
  if (start > end) return null;
  return { sequence: view.getUint16(2), source: view.getUint32(8), payload: datagram.subarray(start, end) };
}

export function isRtcp(datagram: Uint8Array): boolean {
  return datagram[0]! >> 6 === VERSION && datagram[1]! >= RTCP_TYPES.first && datagram[1]! <= RTCP_TYPES.last;
}
