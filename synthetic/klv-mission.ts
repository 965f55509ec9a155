import { concatBytes } from '../src/formats/bytes';
import { encodePacket } from '../src/formats/misb/encode';
import type { Value } from '../src/formats/misb/item';
import { bytesSource } from '../src/formats/source/open-source';
import { indexSource } from '../src/mission/ingest/index-source';
import type { Mission } from '../src/mission/mission';
import { FLIGHT_DEFAULTS } from './flight';

export function stampAt(seconds: number): number {
  return FLIGHT_DEFAULTS.startTime + Math.round(seconds * 1e6);
}

/** An ST 0601 packet with only its required items and these. */
export function packetAt(seconds: number, items: Record<number, Value> | [number, Value][] = {}): Uint8Array {
  const entries = Array.isArray(items)
    ? items
    : Object.entries(items).map(([tag, value]): [number, Value] => [Number(tag), value]);
  return encodePacket('ST0601', [[2, stampAt(seconds)], ...entries, [65, 19]]);
}

/** A packet each second from 0 to `seconds`, with the items given for that second. */
export function packetsEachSecond(
  seconds: number,
  itemsBySecond: Record<number, Parameters<typeof packetAt>[1]>,
): Uint8Array[] {
  return Array.from({ length: seconds + 1 }, (_, second) => packetAt(second, itemsBySecond[second]));
}

/** The mission of a bare KLV file that holds these packets. */
export function missionOfPackets(packets: readonly Uint8Array[]): Promise<Mission> {
  return indexSource(bytesSource('packets.klv', concatBytes(packets)));
}
