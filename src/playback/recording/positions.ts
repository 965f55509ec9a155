import type { FrameIndex } from '../../mission/frame-index';
import type { Mission } from '../../mission/mission';
import { SAME_INSTANT } from '../../mission/time-rows';
import { entryFor } from './runs';

/** A frame stays on screen at most this long, or a few of its own intervals, before there is "no video". */
const LONGEST_HOLD_SECONDS = 1;
const LONGEST_HOLD_INTERVALS = 2.5;
const USUAL_FRAME_RATE = 30;
const RATE_SAMPLE_FRAMES = 9;

/** The row whose picture belongs to this time, or -1 where there is no video that can be decoded. */
export function rowShownAt(frames: FrameIndex, time: number): number {
  const row = frames.rowAt(time);
  if (entryFor(frames, row) >= 0) {
    const hold = Math.max(LONGEST_HOLD_SECONDS, LONGEST_HOLD_INTERVALS * frames.interval(row) || 0);
    return time - frames.time(row) <= hold ? row : -1;
  }
  // Metadata often starts a little before the first key frame, and the start should have a picture.
  const entry = frames.entryAtOrBefore(row) < 0 ? frames.entryAfter(row) : -1;
  const first = entryFor(frames, entry - 1) < 0 ? entry : entryFor(frames, entry - 1);
  return first >= 0 && frames.time(first) - time <= LONGEST_HOLD_SECONDS ? first : -1;
}

function neighbourFrame(frames: FrameIndex, time: number, direction: 1 | -1): number | undefined {
  let row = frames.rowAt(direction > 0 ? time : time - 2 * SAME_INSTANT);
  if (direction > 0) row = Math.max(row + 1, frames.firstRow);
  while (frames.has(row) && entryFor(frames, row) < 0) row += direction;
  return frames.has(row) ? frames.time(row) : undefined;
}

/** The next frame in that direction, or the next packet if it has no video. Undefined at the end. */
export function stepFrom({ frames, primary }: Mission, from: number, direction: 1 | -1): number | undefined {
  const shownRow = rowShownAt(frames, from);
  const time = shownRow < 0 ? from : frames.time(shownRow);
  const frameTime = neighbourFrame(frames, time, direction);
  if (!primary) return frameTime;

  let row = primary.rowAt(direction > 0 ? time : time - 2 * SAME_INSTANT);
  if (direction > 0) row = Math.max(row + 1, primary.firstRow);
  for (; primary.has(row); row += direction) {
    const packetTime = primary.time(row);
    if (frameTime !== undefined && direction * (packetTime - frameTime) >= 0) break;
    if (rowShownAt(frames, packetTime) < 0) return packetTime;
  }
  return frameTime;
}

/** Where playing ends: the last frame gets its full time on screen. */
export function endOf({ frames, end }: Mission): number {
  const last = frames.endRow - 1;
  return frames.has(last) ? Math.max(end, frames.time(last) + (frames.interval(last) || 0)) : end;
}

/** For a time at which `rowShownAt` finds nothing. */
export function whyNoPicture(frames: FrameIndex, time: number): string {
  const row = frames.rowAt(time);
  if (row < 0 || entryFor(frames, row) >= 0) return 'There is no video at this time.';
  return frames.entryAfter(row) >= 0
    ? 'The video here starts between key frames, so there is no picture until the next one.'
    : 'The video has no key frame from here on, so it cannot be decoded.';
}

/** By the median of the next intervals, so that a gap or an uneven frame does not count. */
export function frameRateAt(frames: FrameIndex, row: number): number {
  const intervals = Array.from({ length: RATE_SAMPLE_FRAMES }, (_, i) => row + i)
    .filter((earlier) => frames.has(earlier + 1))
    .map((earlier) => frames.time(earlier + 1) - frames.time(earlier))
    .sort((a, b) => a - b);
  return 1 / intervals[intervals.length >> 1]! || USUAL_FRAME_RATE;
}
