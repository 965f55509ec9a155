import { decodePacket } from '../formats/misb/decode';
import type { Item } from '../formats/misb/item';
import { PacketReader } from '../formats/misb/packet-reader';
import { SUMMARY_TAGS } from '../formats/misb/summary';
import type { Channel, PacketBlock } from './channel';
import type { PlacedBlock } from './time-rows';

/** Tags from a packet's top level down to one item. */
export type ItemPath = readonly number[];

/** A short run of an item's values, from just the packets that send it. NaN is a value that is no number. */
export interface SeriesRun {
  time: Float64Array;
  value: Float64Array;
  /** The indexes of the least and greatest value; -1 unless every value is a number. */
  extremes: [least: number, greatest: number];
}

/** Zoomed out, a run is drawn from its extremes alone, so this bounds the values read for one pixel. */
const RUN_LENGTH = 128;
const ignoreProblems = () => undefined;

function itemAt(items: Item[] | undefined, [tag, ...rest]: ItemPath): Item | undefined {
  const item = items?.findLast((candidate) => candidate.tag === tag);
  return rest.length > 0 ? itemAt(item?.children, rest) : item;
}

function extremesOf(values: Float64Array): SeriesRun['extremes'] {
  let least = 0;
  let greatest = 0;
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(values[i])) return [-1, -1];
    if (values[i]! < values[least]!) least = i;
    if (values[i]! > values[greatest]!) greatest = i;
  }
  return [least, greatest];
}

function splitIntoRuns(times: Float64Array, values: Float64Array): SeriesRun[] {
  return Array.from({ length: Math.ceil(times.length / RUN_LENGTH) }, (_, run) => {
    const [start, end] = [run * RUN_LENGTH, (run + 1) * RUN_LENGTH];
    const value = values.subarray(start, end);
    return { time: times.subarray(start, end), value, extremes: extremesOf(value) };
  });
}

/** One numeric item of a channel over time. It is read out of the packets a little at a time. */
export class Series {
  private readonly extracted = new WeakMap<PacketBlock, SeriesRun[]>();
  private readonly reader: PacketReader;

  constructor(
    private readonly channel: Channel,
    private readonly path: ItemPath,
  ) {
    this.reader = new PacketReader(channel.set, ignoreProblems);
  }

  /** What has been extracted so far, in time order. Blocks that the channel has dropped go with it. */
  get runs(): SeriesRun[] {
    return this.channel.blocks.flatMap(({ block }) => this.extracted.get(block) ?? []);
  }

  get complete(): boolean {
    return this.channel.blocks.every(({ block }) => this.extracted.has(block));
  }

  /** Reads on until it has caught up with the channel, pausing after each packet so that the caller sets the pace. */
  *extract(): Generator<void> {
    for (;;) {
      const next = this.channel.blocks.find(({ block }) => !this.extracted.has(block));
      if (!next) return;
      yield* this.extractBlock(next);
    }
  }

  private *extractBlock({ block, firstRow }: PlacedBlock<PacketBlock>): Generator<void> {
    const sends = block.layouts.map((tags) => tags.includes(this.path[0]!));
    const time = sends.every(Boolean) ? block.time : block.time.filter((_, i) => sends[block.layout[i]!]);
    const value = new Float64Array(time.length);
    for (let i = 0, filled = 0; filled < time.length; i++) {
      if (!sends[block.layout[i]!]) continue;
      // A live feed may have dropped the block during a pause.
      if (!this.channel.has(firstRow + i)) return;
      value[filled++] = this.valueIn(this.channel.borrowBytes(firstRow + i));
      yield;
    }
    this.extracted.set(block, splitIntoRuns(time, value));
  }

  private valueIn(packet: Uint8Array): number {
    const tag = this.path[0]!;
    if (this.path.length === 1 && tag < SUMMARY_TAGS) return this.reader.read(packet).values[tag]!;
    const value = itemAt(decodePacket(packet).items, this.path)?.value;
    return typeof value === 'number' ? value : NaN;
  }
}
