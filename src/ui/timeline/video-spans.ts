import type { FrameBlock, FrameIndex } from '../../mission/frame-index';
import type { Span } from '../../mission/spans';

interface VideoSpans {
  present: Span[];
  damaged: Span[];
}

/** Frames further apart than this have no video between them. */
const LONGEST_FRAME_SECONDS = 2.5;
const spansOfBlock = new WeakMap<FrameBlock, VideoSpans>();

function extend(spans: Span[], [start, end]: Span, joinedWithin: number): void {
  const last = spans.at(-1);
  if (last && start - last[1] <= joinedWithin) last[1] = end;
  else spans.push([start, end]);
}

function scanBlock(frames: FrameIndex, block: FrameBlock, firstRow: number): VideoSpans {
  const spans: VideoSpans = { present: [], damaged: [] };
  block.time.forEach((time, i) => {
    extend(spans.present, [time, time], LONGEST_FRAME_SECONDS);
    if (frames.at(firstRow + i).damaged) extend(spans.damaged, [time, block.time[i + 1] ?? time], 0);
  });
  spansOfBlock.set(block, spans);
  return spans;
}

/** Where there are frames, and where those are damaged. Each block is read only once. */
export function videoSpans(frames: FrameIndex): VideoSpans {
  const all: VideoSpans = { present: [], damaged: [] };
  for (const { block, firstRow } of frames.blocks) {
    const { present, damaged } = spansOfBlock.get(block) ?? scanBlock(frames, block, firstRow);
    for (const span of present) extend(all.present, span, LONGEST_FRAME_SECONDS);
    for (const span of damaged) extend(all.damaged, span, 0);
  }
  return all;
}
