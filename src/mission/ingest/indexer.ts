import { SETS } from '../../formats/misb/sets';
import type { PacketHeader, SetName } from '../../formats/misb/summary';
import type { Problem } from '../../formats/problem';
import type { CodedPicture } from '../../formats/video/picture';
import type { Geoid } from '../../geo/geoid';
import { hasGeometry } from '../channel';
import { FindingLog } from '../findings';
import type { MissionUpdate } from '../update';
import type { Arrival, Carriage } from './arrival';
import { ChannelBuilder } from './channel-builder';
import { FrameQueue } from './frame-queue';
import { FlowLog, MetadataClock } from './metadata-clock';
import type { IngestOptions } from './options';
import { PacketPlacer } from './packet-placer';
import { type TimelineHost, VideoTimeline, type VideoTrack } from './video-timeline';

/** A packet waits until the video is this far past it, since it may have been sent ahead of its frame. */
const VIDEO_LOOKAHEAD_SECONDS = 3;
/** It waits no longer than this much KLV, or this many bytes, for video that may never come. */
const LONGEST_WAIT_SECONDS = 15;
const LONGEST_WAIT_BYTES = 128 * 1024 ** 2;
/** Placed packets are kept this long to be sorted: KLV may be sent in the video's decode order. */
const REORDER_SECONDS = 1.5;
/** KLV is taken to be at most this far behind its video. */
const LATEST_KLV_SECONDS = 8;

const badChecksum = (set: SetName, used: boolean): Problem => ({
  code: 'bad-checksum',
  severity: 'violation',
  subject: SETS[set].title,
  cause: "A packet's checksum does not match its bytes.",
  action: used
    ? 'The packet is used anyway, as you chose. Its values may be wrong.'
    : 'The packet was left out.',
  requirement: set === 'ST0601' ? 'ST 0601.8-08' : undefined,
});

interface Lane {
  placer: PacketPlacer;
  builder: ChannelBuilder;
}

/** Turns pictures and KLV packets, given in stream order, into the blocks of a mission. */
export class Indexer {
  expectsVideo = false;
  readonly checksums = { goodChecksums: 0, badChecksums: 0 };
  packetCount = 0;
  private readonly findings = new FindingLog();
  private hasNewFindings = false;
  private readonly lanes: Lane[] = [];
  private leader: Lane | null = null;
  private hasPlacedWithoutVideo = false;
  private lastOffset = 0;
  private readonly clock = new MetadataClock();
  private readonly flow = new FlowLog();
  private readonly frames = new FrameQueue((time) => {
    for (const { builder } of this.lanes) builder.addFrame(time);
  });
  private readonly video: VideoTimeline;

  constructor(
    private readonly geoid: Geoid,
    private readonly options: IngestOptions,
  ) {
    const host: TimelineHost = {
      frame: (frame) => this.frames.add(frame),
      report: (problem, time) => this.reportAt(problem, time),
      startTime: (pts) => options.startTime?.(pts) ?? (this.hasPlacedWithoutVideo ? this.clock.time : 0),
      klvSecondsBefore: (offset) => this.flow.before(offset),
    };
    this.video = new VideoTimeline(host, options.longestGap);
  }

  addPicture(picture: CodedPicture, track: VideoTrack): void {
    this.expectsVideo = true;
    this.video.add(picture, track);
  }

  addPacket(bytes: Uint8Array, { set, checksum, timeStamp }: PacketHeader, carriage: Carriage): void {
    const { pid, pts, offset } = carriage;
    if (checksum === 'good') this.checksums.goodChecksums++;
    if (checksum === 'bad') {
      const isUsed = this.options.ignoreChecksums ?? false;
      this.report(badChecksum(set, isUsed), offset);
      this.checksums.badChecksums++;
      if (!isUsed) return;
    }
    this.packetCount++;
    const lane = this.laneOf(set, carriage);
    const ownTime =
      lane === this.leader ? this.clock.lead(pts, timeStamp) : this.clock.follow(pts, timeStamp);
    this.lastOffset = offset;
    if (this.expectsVideo) this.flow.note(offset, this.clock.flowed);
    lane.placer.add({ bytes, pid, timeStamp, pts, offset, ownTime, time: NaN, basis: 'packet-clock' });
  }

  /** Notes a problem at the point that reading has reached. */
  report(problem: Problem, offset: number | null = null): void {
    const isWaitingForVideo = this.expectsVideo && !this.hasPlacedWithoutVideo;
    this.reportAt(problem, this.video.recent.now ?? (isWaitingForVideo ? 0 : this.clock.time), offset);
  }

  reportAt(problem: Problem, time: number, offset: number | null = null): void {
    this.findings.add(problem, time, offset);
    this.hasNewFindings = true;
  }

  /** Indexes all that later input cannot change. */
  advance(): void {
    const { recent } = this.video;
    const patience = this.expectsVideo ? LONGEST_WAIT_SECONDS : REORDER_SECONDS;
    const isOverdue = ({ ownTime, offset }: Arrival) =>
      Math.abs(this.clock.time - ownTime) > patience || this.lastOffset - offset > LONGEST_WAIT_BYTES;
    if (this.lanes.some(({ placer }) => placer.oldest && isOverdue(placer.oldest))) this.video.open();
    const now = recent.now ?? -Infinity;
    const readyBefore = recent.offsetAfter(now - VIDEO_LOOKAHEAD_SECONDS);
    this.frames.releaseUpTo(this.video.decodedUntil - this.video.reorderSeconds);
    for (const { placer, builder } of this.lanes) {
      placer.place((packet) => packet.offset < readyBefore || isOverdue(packet));
      builder.indexUpTo(Math.max(builder.latest - REORDER_SECONDS, now - LATEST_KLV_SECONDS));
    }
    recent.forgetBefore(now - LONGEST_WAIT_SECONDS);
  }

  /** Indexes up to the last picture without waiting for more, which a live feed cannot afford to. */
  catchUp(): void {
    this.video.open();
    const until = this.video.recent.now === null ? Infinity : this.video.decodedUntil;
    this.frames.releaseUpTo(until);
    for (const { placer, builder } of this.lanes) {
      if (!this.expectsVideo || this.video.recent.now !== null) placer.place(() => true);
      builder.indexUpTo(until);
    }
  }

  finish(): void {
    this.video.open();
    this.frames.releaseUpTo(Infinity);
    for (const { placer, builder } of this.lanes) {
      placer.place(() => true);
      builder.finish();
    }
  }

  take(): Omit<MissionUpdate, 'contents' | 'complete'> {
    const findings = this.hasNewFindings ? this.findings.list() : null;
    this.hasNewFindings = false;
    return {
      frames: this.frames.takeBlocks(),
      packets: this.lanes.flatMap(({ builder }) =>
        builder.takeBlocks().map((block) => ({ channel: builder.info, block })),
      ),
      findings,
      indexedUntil: this.indexedUntil(),
    };
  }

  private indexedUntil(): number {
    const { recent } = this.video;
    const laneLimits = this.lanes.map(({ placer, builder }) => {
      if (!placer.oldest) return builder.indexedUntil;
      const position = recent.positions[Math.max(0, recent.positionBefore(placer.oldest.offset))];
      return Math.min(
        builder.indexedUntil,
        Math.max(builder.latest, (position?.time ?? -Infinity) - REORDER_SECONDS),
      );
    });
    const hasVideo = recent.now !== null || this.lanes.length === 0;
    return Math.min(hasVideo ? this.frames.releasedUntil : this.clock.time, ...laneLimits);
  }

  private laneOf(set: SetName, { channelPid: pid, synchronous }: Carriage): Lane {
    for (const lane of this.lanes)
      if (lane.builder.info.pid === pid && lane.builder.info.set === set) return lane;
    const report = (problem: Problem, time: number) => this.reportAt(problem, time);
    const builder = new ChannelBuilder({ pid, set, synchronous }, this.geoid, report);
    const onPlaced = (packet: Arrival) => builder.add(this.adjusted(packet));
    const lane = { builder, placer: new PacketPlacer(this.video.recent, onPlaced, report) };
    this.lanes.push(lane);
    if (!this.leader || (hasGeometry(set) && !hasGeometry(this.leader.builder.info.set))) this.leader = lane;
    return lane;
  }

  private adjusted(packet: Arrival): Arrival {
    if (packet.basis !== 'packet-clock') return packet;
    this.hasPlacedWithoutVideo = true;
    const time = this.options.timeOfStamp?.(packet.timeStamp) ?? NaN;
    return Number.isNaN(time) ? packet : { ...packet, time, basis: 'frame-stamp' };
  }
}
