import { FeedBytes } from '../../formats/hls/feed-bytes';
import { type Delivery, Follower, type Loss } from '../../formats/hls/follower';
import type { Listing, Origin } from '../../formats/hls/origin';
import { Splicer } from '../../formats/hls/splicer';
import { Mission } from '../../mission/mission';
import { SAME_INSTANT } from '../../mission/time-rows';
import { type FeedIngest, startFeedIngest } from '../../workers/ingest-client';

const ON_DEMAND_CACHE_BYTES = 256 * 1024 ** 2;

export interface ReadingStart {
  name: string;
  origin: Origin;
  listing: Listing;
  sequence: number;
  /** Where that segment lies on the timeline. */
  time: number;
}

export interface ReadingListener {
  /** The mission has grown, or `trouble` has changed. */
  changed(): void;
  lost(loss: Loss): void;
  failed(error: unknown): void;
}

/** A playlist read from one segment on: its bytes as one transport stream, and their index. */
export class Reading {
  readonly mission = new Mission();
  readonly bytes: FeedBytes;
  readonly follower: Follower;
  readonly startTime: number;
  /** Why nothing is arriving. */
  trouble: string | null = null;
  /** When the last segment was indexed, in milliseconds of `performance.now()`. */
  arrivedAt = performance.now();
  private readonly closing = new AbortController();
  private readonly ingest: FeedIngest;
  private readonly splicer = new Splicer();
  private readonly watchers = new Set<() => void>();
  /** For each segment, oldest first, where it starts in the bytes and how far the index then reached. */
  private readonly marks: { offset: number; time: number }[] = [];
  private indexingSeconds = 0;
  private wantedUntil = Infinity;

  constructor(
    { name, origin, listing, sequence, time }: ReadingStart,
    private readonly listener: ReadingListener,
  ) {
    const { signal } = this.closing;
    this.startTime = time;
    this.bytes = new FeedBytes(name, listing.playlist.ended ? ON_DEMAND_CACHE_BYTES : Infinity);
    this.ingest = startFeedIngest({ startTime: time });
    const trouble = (message: string | null) => {
      if (message === this.trouble) return;
      this.trouble = message;
      listener.changed();
    };
    this.follower = new Follower(origin, listing, sequence, { trouble, lost: listener.lost }, signal);
    this.run().catch((error: unknown) => signal.aborted || listener.failed(error));
  }

  get isEmpty(): boolean {
    return this.mission.frames.count + this.mission.packetCount === 0;
  }

  /** How far the timeline is indexed. */
  get end(): number {
    return this.isEmpty ? this.startTime : this.mission.end;
  }

  /** Seconds that the playlist lists beyond `end`. */
  get backlog(): number {
    return this.follower.backlog + this.indexingSeconds;
  }

  reaches(time: number): boolean {
    return this.mission.complete || (!this.isEmpty && this.mission.end >= time);
  }

  /** Where the segment that holds this time starts in the bytes. */
  offsetAt(time: number): number {
    return this.marks.find((mark) => mark.time >= time)?.offset ?? this.bytes.size;
  }

  /** Calls back whenever the mission has grown, until what it returns is called. */
  watch(watcher: () => void): () => void {
    this.watchers.add(watcher);
    return () => this.watchers.delete(watcher);
  }

  /** Never settles if the reading is closed first. */
  until(isMet: () => boolean): Promise<void> {
    return new Promise((resolve) => {
      if (isMet()) return resolve();
      const stop = this.watch(() => {
        if (!isMet()) return;
        stop();
        resolve();
      });
    });
  }

  /** Rests once the index reaches this time, until a later one is given. */
  readUntil(time: number): void {
    this.wantedUntil = time;
    this.tellWatchers();
  }

  /** Forgets what is older than `seconds`, and more if the rest is still over `bytes`. */
  keepOnly(seconds: number, bytes: number): void {
    const { marks, mission } = this;
    const firstWanted = marks.findIndex(
      ({ time, offset }) => time >= mission.end - seconds && this.bytes.size - offset <= bytes,
    );
    // A segment's last frames are indexed with the next, so the one before the first wanted stays too.
    marks.splice(0, Math.max(0, (firstWanted < 0 ? marks.length - 1 : firstWanted) - 1));
    if (marks[0]?.offset === this.bytes.firstOffset || marks.length < 2) return;
    mission.trimBefore(marks[0]!.time + SAME_INSTANT);
    this.bytes.dropBefore(marks[0]!.offset);
  }

  close(): void {
    this.closing.abort();
    this.ingest.close();
    this.watchers.clear();
  }

  private async run(): Promise<void> {
    for await (const delivery of this.follower.deliveries()) {
      await this.index(delivery);
      await this.until(() => this.end < this.wantedUntil);
    }
    this.mission.apply(await this.ingest.finish());
    this.announce();
  }

  private async index({ packets, duration, again }: Delivery): Promise<void> {
    const offset = this.bytes.size;
    this.bytes.append(packets, splicedAsBefore(again, this.splicer.copy()));
    this.splicer.splice(packets);
    this.indexingSeconds = duration;
    this.mission.apply(await this.ingest.push(packets));
    this.indexingSeconds = 0;
    this.marks.push({ offset, time: this.end });
    this.arrivedAt = performance.now();
    this.announce();
  }

  private announce(): void {
    this.listener.changed();
    this.tellWatchers();
  }

  private tellWatchers(): void {
    for (const watcher of [...this.watchers]) watcher();
  }
}

function splicedAsBefore(again: Delivery['again'], splicer: Splicer): Delivery['again'] {
  return async () => {
    const packets = await again();
    splicer.copy().splice(packets);
    return packets;
  };
}
