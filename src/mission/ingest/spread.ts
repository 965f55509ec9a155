import { MICROSECONDS_PER_SECOND } from '../time-basis';
import type { Arrival } from './arrival';

/** Whether these two show a clock that ticks in whole seconds. */
export function showsCoarseClock(previous: number, next: number): boolean {
  return previous === next && next % MICROSECONDS_PER_SECOND === 0;
}

/**
 * Spaces packets that were sent as one from `start` on, inside `room` seconds: by their time stamps where
 * those fit, or else evenly. Returns the seconds from the first to the last.
 */
export function spread(
  group: readonly Arrival[],
  start: number,
  room: number,
  hasCoarseClock: boolean,
): number {
  const first = group[0]!.timeStamp;
  const byStamp = (packet: Arrival) => (packet.timeStamp - first) / MICROSECONDS_PER_SECOND;
  const stampsFit = !hasCoarseClock && group.every((packet) => Math.abs(byStamp(packet)) < room);
  const evenStep = Math.min(room, 1) / group.length;
  group.forEach((packet, i) => (packet.time = start + (stampsFit ? byStamp(packet) : i * evenStep)));
  return group.at(-1)!.time - start;
}
