import { ptsDifference, TICKS_PER_SECOND } from '../../formats/mpegts/clock';
import type { Problem } from '../../formats/problem';
import type { Arrival } from './arrival';
import type { RecentVideo } from './recent-video';
import { showsCoarseClock, spread } from './spread';

/** A PTS further than this from the video around it is on some other clock. */
const PTS_REACH_SECONDS = 10;
/** How far the frames' stamps may move a packet before the two clocks are taken to disagree. */
const STAMP_REACH_SECONDS = { pts: 2, position: 5 };
/** A PTS that has not changed for this long is stuck. */
const STUCK_PTS_SECONDS = 5;
/** With no picture for this long the video has paused, and positions in the stream say nothing. */
const VIDEO_PAUSE_SECONDS = 1.5;

const UNRELATED_PTS: Problem = {
  code: 'klv-pts-unusable',
  severity: 'warning',
  cause: "The KLV's PTS is stuck, or is not on the video's clock.",
  action: 'The packets were placed by their position in the stream, so their sync is inferred.',
};
const UNRELATED_STAMPS: Problem = {
  code: 'frame-stamps-disagree',
  severity: 'warning',
  cause:
    "The time stamps in the pictures (ST 0604) are seconds or more away from the KLV's Precision Time Stamp.",
  action: 'They were not used: the packets were placed by PTS, or by their position in the stream.',
};

/** Gives one channel's packets their times on the timeline. docs/time.md sets out the rules. */
export class PacketPlacer {
  /** In the order sent. */
  private waiting: Arrival[] = [];
  private lastArrival: Arrival | null = null;
  private lastPlaced: Arrival | null = null;
  private hasCoarseClock = false;
  /** Whether a packet comes before its picture in the stream, rather than after. */
  private leadsVideo: boolean | null = null;
  /** Seconds from where the last packet was in the stream to where it belonged. */
  private ptsSkew = 0;
  private stampSkew = 0;
  private ptsSince = { pts: NaN, time: 0 };

  constructor(
    private readonly video: RecentVideo,
    private readonly onPlaced: (packet: Arrival) => void,
    private readonly report: (problem: Problem, time: number) => void,
  ) {}

  get oldest(): Arrival | undefined {
    return this.waiting[0];
  }

  add(packet: Arrival): void {
    this.hasCoarseClock ||= showsCoarseClock(this.lastArrival?.timeStamp ?? NaN, packet.timeStamp);
    this.lastArrival = packet;
    this.waiting.push(packet);
  }

  /** Places the waiting packets up to the first that is not ready. */
  place(isReady: (packet: Arrival) => boolean): void {
    const { waiting } = this;
    let index = 0;
    while (index < waiting.length && isReady(waiting[index]!)) {
      const end = this.video.now === null ? this.placeByOwnClock(index) : this.placeInVideo(index);
      for (; index < end; index++) this.onPlaced((this.lastPlaced = waiting[index]!));
    }
    this.waiting = waiting.slice(index);
  }

  private endOfGroup(index: number, belongs: (packet: Arrival) => boolean): number {
    let end = index + 1;
    while (end < this.waiting.length && belongs(this.waiting[end]!)) end++;
    return end;
  }

  /** Each of these places the packets that were sent as one with that at `index`, and returns the next index. */
  private placeByOwnClock(index: number): number {
    const packet = this.waiting[index]!;
    packet.time = packet.ownTime;
    if (!this.hasCoarseClock) return index + 1;
    const end = this.endOfGroup(index, ({ ownTime }) => ownTime === packet.ownTime);
    const room = Math.max(0, (this.waiting[end]?.ownTime ?? Infinity) - packet.ownTime);
    spread(this.waiting.slice(index, end), packet.ownTime, room, true);
    return end;
  }

  private placeInVideo(index: number): number {
    const { video, lastPlaced } = this;
    const packet = this.waiting[index]!;
    this.leadsVideo ??= packet.offset < video.firstOffset;
    const before = video.positionBefore(packet.offset);
    const next = video.positions[before + 1];
    const near = video.positions[before] ?? next!;
    const isPaused = lastPlaced !== null && (next?.time ?? Infinity) - near.time > VIDEO_PAUSE_SECONDS;
    const ownTime = lastPlaced ? lastPlaced.time + packet.ownTime - lastPlaced.ownTime : NaN;
    const expected = isPaused ? Math.min(Math.max(near.time, ownTime), next?.time ?? Infinity) : near.time;

    const byPts =
      packet.pts === null ? NaN : video.timeOfPts(packet.pts, near, expected + (isPaused ? 0 : this.ptsSkew));
    let end = index + 1;
    if (Math.abs(byPts - expected) <= PTS_REACH_SECONDS && !this.isStuck(packet.pts!, expected)) {
      this.ptsSkew = byPts - expected;
      end = this.placeByPts(index, byPts);
    } else {
      if (packet.pts !== null) this.report(UNRELATED_PTS, expected);
      if (isPaused) Object.assign(packet, { time: expected, basis: 'position' });
      else
        end = this.placeByPosition(
          index,
          (this.leadsVideo ? (next ?? near) : near).time,
          next?.offset ?? packet.offset,
        );
    }
    if (video.hasStamps && !this.hasCoarseClock) {
      for (let i = index; i < end; i++) this.refineByStamps(this.waiting[i]!, isPaused);
    }
    return end;
  }

  private isStuck(pts: number, time: number): boolean {
    if (pts !== this.ptsSince.pts) this.ptsSince = { pts, time };
    return time - this.ptsSince.time > STUCK_PTS_SECONDS;
  }

  /** Packets that share a PTS follow it. */
  private placeByPts(index: number, time: number): number {
    const packet = this.waiting[index]!;
    const sharesPts = ({ pts, ownTime }: Arrival) =>
      pts === packet.pts && ownTime - packet.ownTime <= STUCK_PTS_SECONDS;
    const end = this.endOfGroup(index, sharesPts);
    packet.time = time;
    packet.basis = 'pts';
    if (end === index + 1) return end;
    const group = this.waiting.slice(index, end);
    const untilNext = ptsDifference(this.waiting[end]?.pts ?? NaN, packet.pts!) / TICKS_PER_SECOND;
    spread(group, time, untilNext > 0 ? untilNext : PTS_REACH_SECONDS, this.hasCoarseClock);
    for (const member of group) member.basis = 'pts';
    // What is still to come with this PTS does not start again from it.
    if (this.waiting[end]?.pts === packet.pts) this.ptsSince.time = -Infinity;
    return end;
  }

  /** Packets between the same two pictures were gathered while they happened, so they lead up to `time`. */
  private placeByPosition(index: number, time: number, nextPictureOffset: number): number {
    const end = this.endOfGroup(index, ({ offset }) => offset < nextPictureOffset);
    const group = this.waiting.slice(index, end);
    const sinceLast = this.lastPlaced ? time - this.lastPlaced.time + this.stampSkew : Infinity;
    const length = spread(group, time, Math.max(0, sinceLast), this.hasCoarseClock);
    for (const member of group) {
      member.time -= length;
      member.basis = 'position';
    }
    return end;
  }

  private refineByStamps(packet: Arrival, isVideoPaused: boolean): void {
    if (Number.isNaN(packet.timeStamp)) return;
    const reach = packet.basis === 'pts' ? STAMP_REACH_SECONDS.pts : STAMP_REACH_SECONDS.position;
    for (const skew of [this.stampSkew, 0]) {
      const time = this.video.timeOfStamp(packet.timeStamp, packet.time + skew);
      if (!(Math.abs(time - packet.time) <= reach)) continue;
      this.stampSkew = time - packet.time;
      packet.time = time;
      packet.basis = 'frame-stamp';
      return;
    }
    this.stampSkew = 0;
    if (!isVideoPaused) this.report(UNRELATED_STAMPS, packet.time);
  }
}
