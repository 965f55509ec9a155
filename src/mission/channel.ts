import type { SetName } from '../formats/misb/summary';
import { type Column, valueAt } from './column';
import { type GeometryBlock, readGeometry } from './geometry/block';
import type { Geometry } from './geometry/geometry';
import type { Span } from './spans';
import { PacketStoreReader, type StoredPackets } from './stored-packets';
import { TIME_BASES, type TimeBasis } from './time-basis';
import { TimeRows } from './time-rows';

export interface ChannelInfo {
  /** The PID on which the stream began; null for bare KLV. */
  pid: number | null;
  set: SetName;
  /** Carried in metadata access units, with a PTS. */
  synchronous: boolean;
}

/** Packets of one channel, in time order. */
export interface PacketBlock {
  pid: number | null;
  time: Float64Array;
  /** Microseconds as sent; NaN where there is none. */
  timeStamp: Float64Array;
  /** NaN where there is none. */
  pts: Column;
  /** Microseconds to add to the time stamp for UTC. */
  utcCorrection: Column;
  /** The earliest and latest UTC; Infinity and -Infinity where no packet has a time stamp. */
  utcRange: [earliest: number, latest: number];
  /** Indexes into TIME_BASES. */
  basis: Uint8Array;
  repeatsMarking: Uint8Array;
  /** Indexes into `layouts`, the different sequences of tags. */
  layout: Uint16Array;
  layouts: (readonly number[])[];
  stored: StoredPackets;
  /** Null for sets that have no geometry. */
  geometry: GeometryBlock | null;
}

/** A silence is a gap when it lasts this many usual intervals, and at least SHORTEST_GAP_SECONDS. */
const GAP_INTERVALS = 4;
const SHORTEST_GAP_SECONDS = 1.5;
const SENSOR_LATITUDE_TAG = 13;
const FRAME_CENTER_LATITUDE_TAG = 23;

export function hasGeometry(set: SetName): boolean {
  return set === 'ST0601' || set === 'EG0104';
}

export function channelId({ pid, set }: Pick<ChannelInfo, 'pid' | 'set'>): string {
  return `${set}@${pid ?? 'bare'}`;
}

/** The packets of one set on one PID, in time order. */
export class Channel extends TimeRows<PacketBlock> implements ChannelInfo {
  readonly id: string;
  readonly pid: number | null;
  readonly set: SetName;
  readonly synchronous: boolean;
  /** Whether any packet says where the sensor is or looks. */
  hasPosition = false;
  /** Where packets come with no gap. */
  spans: Span[] = [];
  private usualInterval = SHORTEST_GAP_SECONDS / GAP_INTERVALS;
  private readonly reader = new PacketStoreReader();

  constructor(info: ChannelInfo) {
    super();
    this.id = channelId(info);
    this.pid = info.pid;
    this.set = info.set;
    this.synchronous = info.synchronous;
  }

  override append(block: PacketBlock): void {
    super.append(block);
    const isPosition = (tag: number) => tag === SENSOR_LATITUDE_TAG || tag === FRAME_CENTER_LATITUDE_TAG;
    this.hasPosition ||= hasGeometry(this.set) && block.layouts.some((tags) => tags.some(isPosition));
    for (let i = 0; i < block.time.length; i++) this.extendSpans(block.time[i]!);
  }

  override trimBefore(time: number): void {
    super.trimBefore(time);
    this.spans = this.spans.filter(([, end]) => end >= time);
  }

  /** The Precision Time Stamp in microseconds, as sent; NaN where there is none. */
  timeStamp(row: number): number {
    const { block, firstRow } = this.blockOf(row);
    return block.timeStamp[row - firstRow]!;
  }

  /** Microseconds that Correction Offset and Leap Seconds add to the time stamp. */
  utcCorrection(row: number): number {
    const { block, firstRow } = this.blockOf(row);
    return valueAt(block.utcCorrection, row - firstRow);
  }

  /** Microseconds since 1970; NaN where the packet has no time stamp. */
  utc(row: number): number {
    return this.timeStamp(row) + this.utcCorrection(row);
  }

  /** The PID that carried this packet, which new tables may have changed. */
  pidOf(row: number): number | null {
    return this.blockOf(row).block.pid;
  }

  pts(row: number): number | null {
    const { block, firstRow } = this.blockOf(row);
    const pts = valueAt(block.pts, row - firstRow);
    return Number.isNaN(pts) ? null : pts;
  }

  basis(row: number): TimeBasis {
    const { block, firstRow } = this.blockOf(row);
    return TIME_BASES[block.basis[row - firstRow]!]!;
  }

  /** Whether the packet's nested security set is, byte for byte, the last one that was sent before it. */
  repeatsMarking(row: number): boolean {
    const { block, firstRow } = this.blockOf(row);
    return block.repeatsMarking[row - firstRow] === 1;
  }

  /** The packet's top-level tags. Neighbours with the same tags give the same array. */
  tags(row: number): readonly number[] {
    const { block, firstRow } = this.blockOf(row);
    return block.layouts[block.layout[row - firstRow]!]!;
  }

  /** The whole packet, key included. */
  bytes(row: number): Uint8Array<ArrayBuffer> {
    return this.borrowBytes(row).slice();
  }

  /** As `bytes`, but valid only until this channel is next read: for passing over many rows in order. */
  borrowBytes(row: number): Uint8Array<ArrayBuffer> {
    const { block, firstRow } = this.blockOf(row);
    return this.reader.read(block.stored, row - firstRow);
  }

  geometry(row: number): Geometry | null {
    const { block, firstRow } = this.blockOf(row);
    return block.geometry && readGeometry(block.geometry, row - firstRow);
  }

  private extendSpans(time: number): void {
    const last = this.spans.at(-1);
    const silence = last ? time - last[1] : Infinity;
    const longestUsual = Math.max(SHORTEST_GAP_SECONDS, GAP_INTERVALS * this.usualInterval);
    if (last && silence <= longestUsual) last[1] = time;
    else this.spans.push([time, time]);
    if (last && silence > 0)
      this.usualInterval += (Math.min(silence, 2 * longestUsual) - this.usualInterval) / 8;
  }
}
