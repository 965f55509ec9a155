import type { Channel } from '../mission/channel';
import type { Mission } from '../mission/mission';
import { SAME_INSTANT } from '../mission/time-rows';

/** Seconds on the timeline. Both ends are included. */
export interface Period {
  start: number;
  end: number;
}

/** Which packets to export. */
export interface Selection extends Period {
  /** Of each channel, only the first packet in each period of this many seconds. 0 takes all. */
  every: number;
}

export interface PacketPlace {
  channel: Channel;
  row: number;
  time: number;
}

/** A live feed may forget rows while they are being exported; those are passed over. */
function placeAt(channel: Channel, wanted: number, end: number): PacketPlace | null {
  const row = Math.max(wanted, channel.firstRow);
  if (!channel.has(row)) return null;
  const time = channel.time(row);
  return time <= end + SAME_INSTANT ? { channel, row, time } : null;
}

export const firstRowFrom = (channel: Channel, time: number) =>
  Math.max(channel.firstRow, channel.rowAt(time - 2 * SAME_INSTANT) + 1);

/** The chosen packets of these channels, in time order. */
export function* selectPackets(
  channels: readonly Channel[],
  { start, end, every }: Selection,
): Generator<PacketPlace> {
  const rowAfter = ({ channel, row, time }: PacketPlace) =>
    every > 0
      ? Math.max(row + 1, firstRowFrom(channel, (Math.floor((time + SAME_INSTANT) / every) + 1) * every))
      : row + 1;
  const heads = channels.flatMap((channel) => placeAt(channel, firstRowFrom(channel, start), end) ?? []);
  while (heads.length > 0) {
    const earliest = heads.reduce((best, { time }, index) => (time < heads[best]!.time ? index : best), 0);
    const place = heads[earliest]!;
    if (place.channel.has(place.row)) yield place;
    const next = placeAt(place.channel, rowAfter(place), end);
    if (next) heads[earliest] = next;
    else heads.splice(earliest, 1);
  }
}

/** The packet's own time, or for one that has none the time of its place on the timeline. */
export function utcOf(mission: Mission, { channel, row, time }: PacketPlace): number | null {
  const utc = channel.utc(row);
  return Number.isNaN(utc) ? mission.utcAt(time) : utc;
}

export const elapsedOf = ({ time }: PacketPlace) => Math.round(time * 1e6) / 1e6;
