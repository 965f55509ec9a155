import type { Channel } from './channel';
import { clockAt, rowForFrame } from './clock';
import type { Geometry } from './geometry/geometry';
import { interpolateGeometry } from './geometry/interpolate';
import { type HeldItem, heldItemsAt } from './held-items';
import type { Mission } from './mission';
import { HOLD_SECONDS, type TimeBasis } from './time-basis';
import { SAME_INSTANT } from './time-rows';

/** All that is known at one point of the timeline. */
export interface MissionState {
  /** The index that this was looked up in. */
  mission: Mission;
  time: number;
  /** Microseconds on the sender's clock, and the same as UTC. Null where nothing tells the time of day. */
  precisionTime: number | null;
  utc: number | null;
  basis: TimeBasis | null;
  /** The primary channel's packet for this time; -1 if there is none within 30 s. */
  row: number;
  /** Seconds since that packet; null if there is none. */
  age: number | null;
  /** The primary channel's values as sent, in tag order. */
  items: HeldItem[];
  /** Interpolated to this very time where the packets on both sides are close. */
  geometry: Geometry | null;
}

/** Packets further apart than this have a gap between them, across which nothing is interpolated. */
const LONGEST_INTERPOLATION_SECONDS = 2.5;

function currentRow(mission: Mission, channel: Channel, time: number): number {
  const row = rowForFrame(mission, channel, time);
  return row >= 0 && time - channel.time(row) <= HOLD_SECONDS + SAME_INSTANT ? row : -1;
}

function geometryBetweenPackets(channel: Channel, row: number, time: number): Geometry | null {
  const before = time < channel.time(row) - SAME_INSTANT ? channel.rowAt(time) : row;
  if (before < 0 || !channel.has(before + 1)) return channel.geometry(row);
  const after = channel.rowAt(channel.time(before + 1));
  const elapsed = time - channel.time(before);
  const interval = channel.time(after) - channel.time(before);
  if (elapsed <= SAME_INSTANT || interval > LONGEST_INTERPOLATION_SECONDS) return channel.geometry(row);
  const [from, to] = [channel.geometry(before), channel.geometry(after)];
  const between = from && to && interpolateGeometry(from, to, elapsed / interval);
  return between && between !== from ? between : channel.geometry(row);
}

/** The geometry alone, which costs far less than the whole state. */
export function geometryAt(mission: Mission, time: number): Geometry | null {
  const { primary } = mission;
  const row = primary ? currentRow(mission, primary, time) : -1;
  return primary && row >= 0 ? geometryBetweenPackets(primary, row, time) : null;
}

/** Some senders put what seldom changes on a second stream. One with a position is another sensor's. */
function withCompanionItems(mission: Mission, primary: Channel, items: HeldItem[], time: number): HeldItem[] {
  const companions = mission.channels.filter(
    (other) => other !== primary && other.set === primary.set && !other.hasPosition,
  );
  return companions.reduce((known, channel) => {
    const offered = heldItemsAt(channel, rowForFrame(mission, channel, time), time);
    const added = offered.filter(({ tag }) => !known.some((item) => item.tag === tag));
    return [...known, ...added].sort((a, b) => a.tag - b.tag);
  }, items);
}

export function stateAt(mission: Mission, time: number): MissionState {
  const { primary } = mission;
  const clock = clockAt(mission, time) ?? { precisionTime: null, utc: null, basis: null };
  const row = primary ? currentRow(mission, primary, time) : -1;
  if (!primary || row < 0) return { mission, time, ...clock, row, age: null, items: [], geometry: null };
  return {
    mission,
    time,
    ...clock,
    row,
    age: Math.max(0, time - primary.time(row)),
    items: withCompanionItems(mission, primary, heldItemsAt(primary, row, time), time),
    geometry: geometryBetweenPackets(primary, row, time),
  };
}
