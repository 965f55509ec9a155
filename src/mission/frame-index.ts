import type { VideoCodec } from '../formats/mpegts/program';
import type { EntryPoint } from '../formats/video/picture';
import { type Column, packColumn, valueAt } from './column';
import type { Frame } from './frame';
import { TimeRows } from './time-rows';

const ENTRY_POINTS: EntryPoint[] = ['none', 'closed', 'open', 'gradual'];
const ENTRY_MASK = 0b011;
const DAMAGED = 0b100;

/** Frames of one stream and one stretch, in presentation order. */
export interface FrameBlock {
  pid: number;
  codec: VideoCodec;
  stretch: number;
  time: Float64Array;
  pts: Column;
  offset: Float64Array;
  stamp: Column;
  flags: Uint8Array;
}

export function packFrames(frames: readonly Frame[]): FrameBlock {
  const { pid, codec, stretch } = frames[0]!;
  const column = () => new Float64Array(frames.length);
  const [time, pts, offset, stamp] = [column(), column(), column(), column()];
  const flags = new Uint8Array(frames.length);
  frames.forEach((frame, i) => {
    time[i] = frame.time;
    pts[i] = frame.pts;
    offset[i] = frame.offset;
    stamp[i] = frame.stamp;
    flags[i] = ENTRY_POINTS.indexOf(frame.entry) | (frame.damaged ? DAMAGED : 0);
  });
  return { pid, codec, stretch, time, pts: packColumn(pts), offset, stamp: packColumn(stamp), flags };
}

/** Every video frame, in presentation order. Rows that do not exist are given as -1. */
export class FrameIndex extends TimeRows<FrameBlock> {
  at(row: number): Frame {
    const { block, firstRow } = this.blockOf(row);
    const i = row - firstRow;
    return {
      time: block.time[i]!,
      pts: valueAt(block.pts, i),
      offset: block.offset[i]!,
      stamp: valueAt(block.stamp, i),
      entry: ENTRY_POINTS[block.flags[i]! & ENTRY_MASK]!,
      damaged: (block.flags[i]! & DAMAGED) !== 0,
      pid: block.pid,
      codec: block.codec,
      stretch: block.stretch,
    };
  }

  /** The nearest row, this one or before, at which decoding can start. */
  entryAtOrBefore(row: number): number {
    return this.findEntry(Math.min(row, this.endRow - 1), -1);
  }

  entryAfter(row: number): number {
    return this.findEntry(Math.max(row + 1, this.firstRow), 1);
  }

  /** Seconds from this frame to its nearer neighbour; NaN for a lone frame. */
  interval(row: number): number {
    const gaps = [row - 1, row + 1]
      .filter((other) => this.has(other))
      .map((other) => this.time(other) - this.time(row));
    return gaps.length > 0 ? Math.min(...gaps.map(Math.abs)) : NaN;
  }

  private findEntry(from: number, direction: 1 | -1): number {
    for (let row = from; this.has(row); row += direction) {
      const { block, firstRow } = this.blockOf(row);
      if (block.flags[row - firstRow]! & ENTRY_MASK) return row;
    }
    return -1;
  }
}
