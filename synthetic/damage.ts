// What links, disks and recorders do to a written stream. Each takes 188-byte packets and gives new bytes.
import { concatBytes } from '../src/formats/bytes';
import { PACKET_BYTES, pidOf } from '../src/formats/mpegts/packet';
import { seededRandom } from './random';

/** `index` counts all packets; `indexInPid` those of the same PID. */
export type ChoosePacket = (packet: { pid: number; index: number; indexInPid: number }) => boolean;

export function noise(length: number, seed = 1): Uint8Array<ArrayBuffer> {
  const random = seededRandom(seed);
  return Uint8Array.from({ length }, () => random() * 256);
}

/** Replaces each chosen packet by any bytes. */
function editPackets(
  bytes: Uint8Array,
  choose: ChoosePacket,
  edit: (packet: Uint8Array, index: number) => ArrayLike<number>[],
): Uint8Array<ArrayBuffer> {
  const counts = new Map<number, number>();
  const parts: ArrayLike<number>[] = [];
  for (let index = 0; index * PACKET_BYTES < bytes.length; index++) {
    const packet = bytes.subarray(index * PACKET_BYTES, (index + 1) * PACKET_BYTES);
    const pid = pidOf(packet, 0);
    const indexInPid = counts.get(pid) ?? 0;
    counts.set(pid, indexInPid + 1);
    parts.push(...(choose({ pid, index, indexInPid }) ? edit(packet, index) : [packet]));
  }
  return concatBytes(parts);
}

export const dropPackets = (bytes: Uint8Array, choose: ChoosePacket) => editPackets(bytes, choose, () => []);

export const duplicatePackets = (bytes: Uint8Array, choose: ChoosePacket) =>
  editPackets(bytes, choose, (packet) => [packet, packet]);

export const insertJunk = (bytes: Uint8Array, choose: ChoosePacket, length = 61) =>
  editPackets(bytes, choose, (packet, index) => [noise(length, index), packet]);

export const insertNullPackets = (bytes: Uint8Array, choose: ChoosePacket) =>
  editPackets(bytes, choose, (packet) => [[0x47, 0x1f, 0xff, 0x10], new Uint8Array(184).fill(0xff), packet]);

/** 192-byte packets have a time code in front; 204-byte packets have error correction behind. */
export function withPacketSize(bytes: Uint8Array, size: 192 | 204): Uint8Array<ArrayBuffer> {
  const pad = (packet: Uint8Array, index: number) =>
    size === 192 ? [[0, index >> 8, index, 0], packet] : [packet, noise(16, index)];
  return editPackets(bytes, () => true, pad);
}

/** A copy with one byte inverted, counted from the end if `at` is negative. It also suits a KLV packet. */
export function flipByte(bytes: Uint8Array, at: number): Uint8Array<ArrayBuffer> {
  return bytes.with(at, ~bytes.at(at)!);
}
