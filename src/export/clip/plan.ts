import { InputError } from '../../formats/problem';
import type { FrameIndex } from '../../mission/frame-index';

/** No codec sends a picture further than this many frames from where it is shown. */
export const REORDER_FRAMES = 16;

/** The frames that a clip needs in order to show a stretch, and where their bytes are. */
export interface ClipPlan {
  firstRow: number;
  lastRow: number;
  startOffset: number;
  /** Infinity where the clip runs to the end of the source. */
  endOffset: number;
}

function firstNeededRow(frames: FrameIndex, start: number): number {
  const entry = frames.entryAtOrBefore(Math.max(frames.firstRow, frames.rowAt(start)));
  if (entry < 0) return frames.entryAfter(frames.firstRow);
  // With intra refresh, the picture is whole only one period after decoding starts.
  const earlier = frames.at(entry).entry === 'gradual' ? frames.entryAtOrBefore(entry - 1) : -1;
  return earlier >= 0 ? earlier : entry;
}

/** From the key frame before `start`, to the first frame from `end` on that needs no later one. */
export function planClip(frames: FrameIndex, start: number, end: number): ClipPlan {
  const firstRow = firstNeededRow(frames, start);
  let lastRow = frames.rowAt(end);
  if (firstRow < 0 || lastRow < firstRow) {
    throw new InputError('This stretch holds no video that can be decoded. Mark a longer one.');
  }
  const offsetsOf = (from: number, to: number) =>
    Array.from({ length: to - from + 1 }, (_, index) => from + index)
      .filter((row) => row >= firstRow && frames.has(row))
      .map((row) => frames.at(row).offset);
  const firstOffsetAfter = (row: number) => Math.min(...offsetsOf(row + 1, row + REORDER_FRAMES));
  while (firstOffsetAfter(lastRow) <= Math.max(...offsetsOf(lastRow - REORDER_FRAMES, lastRow))) lastRow++;
  return { firstRow, lastRow, startOffset: frames.at(firstRow).offset, endOffset: firstOffsetAfter(lastRow) };
}
