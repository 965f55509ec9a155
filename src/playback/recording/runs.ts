import type { Frame } from '../../mission/frame';
import type { FrameIndex } from '../../mission/frame-index';
import type { Run } from '../../workers/decode/protocol';

/** Starting a decoder takes a while, so short GOPs are decoded several at a time. */
const SHORTEST_RUN_FRAMES = 60;
const LONGEST_RUN_FRAMES = 900;
const MOST_LEADING_FRAMES = 16;

/**
 * The first row of this row's GOP, which is mostly its entry point; -1 if the row cannot be decoded, for want
 * of an entry point in its stretch.
 */
export function entryFor(frames: FrameIndex, row: number): number {
  if (!frames.has(row)) return -1;
  const entry = frames.entryAtOrBefore(row);
  return entry >= 0 && frames.at(entry).stretch === frames.at(row).stretch
    ? entry
    : firstLeadingRow(frames, row);
}

/** A closed GOP may begin with frames that are sent after its entry point, and need nothing else. */
function firstLeadingRow(frames: FrameIndex, row: number): number {
  let entryRow = row;
  while (frames.at(entryRow).entry === 'none') {
    if (!frames.has(++entryRow) || entryRow > row + MOST_LEADING_FRAMES) return -1;
  }
  const entry = frames.at(entryRow);
  const leads = (frame: Frame) => frame.stretch === entry.stretch && frame.offset >= entry.offset;
  let first = entryRow;
  while (entry.entry === 'closed' && frames.has(first - 1) && leads(frames.at(first - 1))) first--;
  return first <= row ? first : -1;
}

/**
 * Where decoding must start for this row to be whole. Intra refresh needs the GOP before as a run-up. So does
 * a key frame that is damaged or may be cut off, since its holes are filled from the frame before.
 */
export function startFor(frames: FrameIndex, row: number): number {
  const entry = entryFor(frames, row);
  const { entry: kind, stretch, damaged } = frames.at(entry);
  const needsRunUp = kind === 'gradual' || damaged || entry === frames.endRow - 1;
  const earlier = needsRunUp ? entryFor(frames, entry - 1) : -1;
  return earlier >= 0 && frames.at(earlier).stretch === stretch ? earlier : entry;
}

/** One past the last row of a run that goes on from this one: the end of a GOP, or of the stretch. */
export function endFor(frames: FrameIndex, row: number): number {
  const { stretch } = frames.at(row);
  let end = row + 1;
  for (; frames.has(end) && end < row + LONGEST_RUN_FRAMES; end++) {
    const frame = frames.at(end);
    if (frame.stretch !== stretch || (frame.entry !== 'none' && end >= row + SHORTEST_RUN_FRAMES)) break;
  }
  return end;
}

/** The run that gives the rows from `first` up to `end`. `start` is the row of its frame 0. */
export function planRun(frames: FrameIndex, first: number, end: number): { run: Run; start: number } {
  const start = startFor(frames, first);
  const entry = frames.at(start).entry === 'none' ? frames.entryAfter(start) : start;
  const { pid, codec, offset: entryOffset } = frames.at(entry);
  const places = Array.from({ length: end - start }, (_, index) => {
    const { offset, pts } = frames.at(start + index);
    return { offset, pts };
  });
  const streamOffset = frames.at(frames.firstRow).offset;
  return {
    run: { pid, codec, frames: places, firstWanted: first - start, entryOffset, streamOffset },
    start,
  };
}
