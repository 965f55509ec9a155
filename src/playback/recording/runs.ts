import type { FrameIndex } from '../../mission/frame-index';
import type { Run } from '../../workers/decode/protocol';

/** Starting a decoder takes a while, so short GOPs are decoded several at a time. */
const SHORTEST_RUN_FRAMES = 60;
const LONGEST_RUN_FRAMES = 900;

/** The entry point of this row's GOP; -1 if its stretch has none before it, so that it cannot be decoded. */
export function entryFor(frames: FrameIndex, row: number): number {
  const entry = frames.has(row) ? frames.entryAtOrBefore(row) : -1;
  return entry >= 0 && frames.at(entry).stretch === frames.at(row).stretch ? entry : -1;
}

/** Where decoding must start for this row to be whole. Intra refresh needs the period before as a run-up. */
export function startFor(frames: FrameIndex, row: number): number {
  const entry = entryFor(frames, row);
  const { entry: kind, stretch } = frames.at(entry);
  const earlier = kind === 'gradual' ? entryFor(frames, entry - 1) : -1;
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
  const { pid, codec } = frames.at(start);
  const places = Array.from({ length: end - start }, (_, index) => {
    const { offset, pts } = frames.at(start + index);
    return { offset, pts };
  });
  const streamOffset = frames.at(frames.firstRow).offset;
  return { run: { pid, codec, frames: places, firstWanted: first - start, streamOffset }, start };
}
