import type { Mission } from '../../mission/mission';

/** How many frames a playlist's rounded durations may put a look-ahead's timeline out by. */
const REACH_FRAMES = 4000;

/** The time in `to` of the frame that `from` shows at `time`; the same time if it cannot be found. */
export function timeOfSameFrame(from: Mission, to: Mission, time: number): number {
  const row = from.frames.rowAt(time);
  if (row < 0) return time;
  const { pts } = from.frames.at(row);
  const expected = to.frames.rowAt(time);
  for (let distance = 0; distance < REACH_FRAMES; distance++) {
    const same = [expected - distance, expected + distance].find(
      (near) => to.frames.has(near) && to.frames.at(near).pts === pts,
    );
    if (same !== undefined) return to.frames.time(same);
  }
  return time;
}
