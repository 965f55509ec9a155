import type { Channel, PacketBlock } from './channel';
import { valueAt } from './column';
import type { Mission } from './mission';
import { MICROSECONDS_PER_SECOND, type TimeBasis } from './time-basis';
import type { PlacedBlock } from './time-rows';

export interface ClockReading {
  /** Microseconds on the sender's clock. */
  precisionTime: number;
  /** The same after Correction Offset and Leap Seconds. */
  utc: number;
  basis: TimeBasis;
}

/** How far to look for a packet that has a time stamp, from one that lacks it. */
const MOST_UNSTAMPED_ROWS = 100;
/** A frame's own stamp is used where the packets around it agree with it this well. */
const STAMP_AGREEMENT_MICROSECONDS = 100_000;

const toMicroseconds = (seconds: number) => Math.round(seconds * MICROSECONDS_PER_SECOND);

/**
 * The packet that belongs to the frame at `time`: the last one sent by then, or the next if that is nearer
 * and within half a frame, since senders stamp a packet a little before or after its frame. -1 if none.
 */
export function rowForFrame({ frames }: Mission, channel: Channel, time: number): number {
  const row = channel.rowAt(time);
  const next = row < 0 ? channel.firstRow : row + 1;
  const frame = frames.rowAt(time);
  if (!channel.has(next) || frame < 0) return row;
  const ahead = channel.time(next) - time;
  const behind = row < 0 ? Infinity : time - channel.time(row);
  return ahead < behind && ahead < frames.interval(frame) / 2 ? channel.rowAt(channel.time(next)) : row;
}

function clockChannel({ primary, channels }: Mission): Channel | undefined {
  const tellsTime = (channel: Channel) => channel.count > 0 && stampedRowNear(channel, channel.firstRow) >= 0;
  return primary && tellsTime(primary) ? primary : channels.find(tellsTime);
}

function stampedRowNear(channel: Channel, row: number): number {
  for (let distance = 0; distance <= MOST_UNSTAMPED_ROWS; distance++) {
    for (const near of [row - distance, row + distance]) {
      if (channel.has(near) && !Number.isNaN(channel.timeStamp(near))) return near;
    }
  }
  return -1;
}

/** The ST 0604 clock at `time`; NaN where the frame there has no stamp. */
function frameClockAt({ frames }: Mission, time: number): number {
  if (frames.count === 0) return NaN;
  const frame = frames.at(Math.max(frames.firstRow, frames.rowAt(time)));
  return frame.stamp + toMicroseconds(time - frame.time);
}

/** Counts from the packet at `row`, but not past a neighbour: a coarse or slow clock must not run backwards. */
function packetClockAt(channel: Channel, row: number, time: number): number {
  const stamp = channel.timeStamp(row);
  const elapsed = toMicroseconds(time - channel.time(row));
  const neighbour = row + Math.sign(elapsed);
  const room = channel.has(neighbour) ? (channel.timeStamp(neighbour) - stamp) * Math.sign(elapsed) : NaN;
  return stamp + (room >= 0 && room < Math.abs(elapsed) ? room * Math.sign(elapsed) : elapsed);
}

/** The time of day at a point of the timeline, counted from the nearest packet rather than from one offset. */
export function clockAt(mission: Mission, time: number): ClockReading | null {
  const frameClock = frameClockAt(mission, time);
  const channel = clockChannel(mission);
  const row = channel
    ? stampedRowNear(channel, Math.max(channel.firstRow, rowForFrame(mission, channel, time)))
    : -1;
  if (channel && row >= 0) {
    const basis = channel.basis(row);
    const packetClock = packetClockAt(channel, row, time);
    const stampAgrees =
      basis === 'frame-stamp' && Math.abs(frameClock - packetClock) < STAMP_AGREEMENT_MICROSECONDS;
    const precisionTime = stampAgrees ? frameClock : packetClock;
    return { precisionTime, utc: precisionTime + channel.utcCorrection(row), basis };
  }
  if (!Number.isNaN(frameClock)) return { precisionTime: frameClock, utc: frameClock, basis: 'frame-stamp' };
  if (mission.origin === null) return null;
  const utc = mission.origin + toMicroseconds(time);
  return { precisionTime: utc, utc, basis: 'packet-clock' };
}

/** The row whose UTC is nearest, the earliest of equals. Clocks jump and repeat, so no bisection would do. */
function rowNearestUtc(channel: Channel, utc: number): number {
  const distanceTo = ({ block: { utcRange } }: PlacedBlock<PacketBlock>) =>
    Math.max(0, utcRange[0] - utc, utc - utcRange[1]);
  const closest = channel.blocks.reduce((least, placed) => Math.min(least, distanceTo(placed)), Infinity);
  let nearest = -1;
  let least = Infinity;
  for (const { block, firstRow } of channel.blocks.filter((placed) => distanceTo(placed) === closest)) {
    for (let i = 0; i < block.time.length; i++) {
      const distance = Math.abs(block.timeStamp[i]! + valueAt(block.utcCorrection, i) - utc);
      if (distance < least) [nearest, least] = [firstRow + i, distance];
    }
  }
  return nearest;
}

export function timeAtUtc(mission: Mission, utc: number): number | null {
  const channel = clockChannel(mission);
  const time = channel ? channel.time(rowNearestUtc(channel, utc)) : mission.start;
  const reading = clockAt(mission, time);
  return reading && time + (utc - reading.utc) / MICROSECONDS_PER_SECOND;
}
