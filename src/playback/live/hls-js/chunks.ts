import type { FrameIndex } from '../../../mission/frame-index';

/** Frames that lie together both in time and in the stream, which hls.js is given as one segment. */
export interface Chunk {
  firstRow: number;
  endRow: number;
  /** The first frame's time on the timeline. */
  time: number;
  /** The same on the play clock, which has no holes, wraps or jumps. */
  playTime: number;
  duration: number;
}

const LONGEST_SECONDS = 2;
const SHORTEST_SECONDS = 0.15;
/** A frame shown further ahead than both of these is taken not to be sent before the one at hand. */
const REORDER = { frames: 4, seconds: 0.3 };
/** Neither H.264 nor HEVC reorders further than this. */
export const MOST_REORDERED_FRAMES = 16;
const HOLE = { seconds: 0.5, intervals: 4 };
const USUAL_INTERVAL = 1 / 30;

/** Whether the frame at `row` does not follow on from the one before. */
function breaksAt(frames: FrameIndex, row: number): boolean {
  const step = frames.time(row) - frames.time(row - 1);
  const isHole = step > HOLE.seconds && step > HOLE.intervals * frames.interval(row - 1);
  return isHole || frames.at(row).stretch !== frames.at(row - 1).stretch;
}

/** Whether every frame from `row` on is known to be sent after `offset`. */
function isSentAfter(frames: FrameIndex, row: number, offset: number, complete: boolean): boolean {
  const end = Math.min(frames.endRow, row + MOST_REORDERED_FRAMES);
  for (let later = row; later < end; later++) if (frames.at(later).offset <= offset) return false;
  const seesFarEnough =
    end - row >= REORDER.frames && frames.time(end - 1) - frames.time(row) >= REORDER.seconds;
  return (
    complete || seesFarEnough || end - row === MOST_REORDERED_FRAMES || frames.at(row).entry === 'closed'
  );
}

/** The longest chunk from `firstRow` that the index allows so far; null until there is one. */
export function planChunk(
  frames: FrameIndex,
  firstRow: number,
  playTime: number,
  complete: boolean,
): Chunk | null {
  if (!frames.has(firstRow)) return null;
  const time = frames.time(firstRow);
  const chunkTo = (endRow: number, endTime: number) => ({
    firstRow,
    endRow,
    time,
    playTime,
    duration: endTime - time,
  });
  const closedAt = (endRow: number) => {
    const interval = Math.min(frames.interval(endRow - 1) || USUAL_INTERVAL, HOLE.seconds);
    return chunkTo(endRow, frames.time(endRow - 1) + interval);
  };
  let longest: Chunk | null = null;
  let latestOffset = frames.at(firstRow).offset;
  for (let row = firstRow + 1; frames.has(row); row++) {
    if (breaksAt(frames, row)) return closedAt(row);
    // The picture's size may change at a key frame, and hls.js takes one size for a whole segment.
    const startsGroup = frames.at(row).entry === 'closed' && frames.at(row - 1).entry !== 'closed';
    if (startsGroup && isSentAfter(frames, row, latestOffset, complete))
      return chunkTo(row, frames.time(row));
    const seconds = frames.time(row) - time;
    // hls.js takes a segment's frame duration from its last two frames.
    const isLongEnough = seconds >= SHORTEST_SECONDS && row - firstRow > 1;
    if (longest && seconds > LONGEST_SECONDS) return longest;
    if (isLongEnough && isSentAfter(frames, row, latestOffset, complete))
      longest = chunkTo(row, frames.time(row));
    latestOffset = Math.max(latestOffset, frames.at(row).offset);
  }
  return complete ? closedAt(frames.endRow) : longest;
}
