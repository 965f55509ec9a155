import { PacketReader } from '../../formats/misb/packet-reader';
import type { Problem } from '../../formats/problem';
import type { Geoid } from '../../geo/geoid';
import { type ChannelInfo, hasGeometry, type PacketBlock } from '../channel';
import { GeometrySolver } from '../geometry/solver';
import { ChannelChecks } from '../health/channel-checks';
import { SAME_INSTANT } from '../time-rows';
import type { Arrival } from './arrival';
import { BlockWriter } from './block-writer';
import { insertByTime } from './frame-queue';
import { MarkingWatch } from './marking-watch';
import { UtcCorrection } from './utc-correction';

/** Takes one channel's placed packets in any order, and reads, checks and indexes them in time order. */
export class ChannelBuilder {
  private readonly waiting: Arrival[] = [];
  private frameTimes: number[] = [];
  private nextFrame = 0;
  private blocks: PacketBlock[] = [];
  /** The time of the packet being indexed, or of the last one. */
  private time = -Infinity;
  private readonly reader: PacketReader;
  private readonly solver: GeometrySolver | null;
  private readonly checks: ChannelChecks;
  private readonly correction: UtcCorrection | null;
  private readonly markings: MarkingWatch | null;
  private readonly writer: BlockWriter;

  constructor(
    readonly info: ChannelInfo,
    geoid: Geoid,
    report: (problem: Problem, time: number) => void,
  ) {
    const reportHere = (problem: Problem) => report(problem, this.time);
    this.reader = new PacketReader(info.set, reportHere);
    this.solver = hasGeometry(info.set) ? new GeometrySolver(geoid, reportHere) : null;
    this.checks = new ChannelChecks(info, report);
    this.correction = info.set === 'ST0601' ? new UtcCorrection() : null;
    this.markings = info.set === 'ST0601' ? new MarkingWatch() : null;
    this.writer = new BlockWriter(hasGeometry(info.set));
  }

  /** The latest time placed so far. */
  get latest(): number {
    return this.waiting.at(-1)?.time ?? this.time;
  }

  /** Every packet placed so far that is earlier than this has been indexed. */
  get indexedUntil(): number {
    return this.waiting[0]?.time ?? Infinity;
  }

  add(packet: Arrival): void {
    packet.time = Math.max(packet.time, this.time);
    insertByTime(this.waiting, packet);
  }

  addFrame(time: number): void {
    this.frameTimes.push(time);
  }

  indexUpTo(time: number): void {
    const { waiting } = this;
    let count = 0;
    while (count < waiting.length && waiting[count]!.time <= time) this.index(waiting[count++]!);
    waiting.splice(0, count);
    this.checkFramesBefore(time - 1);
    this.frameTimes = this.frameTimes.slice(this.nextFrame);
    this.nextFrame = 0;
  }

  finish(): void {
    this.indexUpTo(Infinity);
    this.checks.finish();
  }

  takeBlocks(): PacketBlock[] {
    const blocks = this.writer.row > 0 ? [...this.blocks, this.writer.take()] : this.blocks;
    this.blocks = [];
    return blocks;
  }

  private index(packet: Arrival): void {
    const { writer } = this;
    const { bytes, time } = packet;
    this.checkFramesBefore(time - SAME_INSTANT);
    this.time = time;
    if (!writer.hasRoomFor(packet)) this.blocks.push(writer.take());
    const summary = this.reader.read(bytes);
    if (writer.geometry) this.solver?.solve(summary, bytes, time, writer.geometry, writer.row);
    this.checks.packet(summary, bytes, time, packet.timeStamp);
    const utcCorrection = this.correction?.next(summary, time) ?? 0;
    writer.add(packet, summary.tags, utcCorrection, this.markings?.repeats(summary, bytes) ?? false);
  }

  private checkFramesBefore(time: number): void {
    const { frameTimes } = this;
    while (this.nextFrame < frameTimes.length && frameTimes[this.nextFrame]! < time) {
      this.checks.frame(frameTimes[this.nextFrame++]!);
    }
  }
}
