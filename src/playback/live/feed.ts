import { durationOf, segmentAt } from '../../formats/hls/cursor';
import { type Listing, Origin } from '../../formats/hls/origin';
import type { MediaPlaylist } from '../../formats/hls/playlist';
import type { Problem } from '../../formats/problem';
import { FEED_PROBLEMS } from './feed-problems';
import { Reading } from './reading';

/** The video of the history is held in memory, so a high bit rate shortens it. */
const LARGEST_HISTORY_BYTES = 1e9;
/** A time this many segments past the index is waited for rather than read on its own. */
const NEAR_SEGMENTS = 3;
/** A look-ahead starts this far before the time wanted, and reads this far past the frame shown. */
const LOOK_AHEAD_SECONDS = { before: 1, after: 40 };

export interface FeedOptions {
  url: string;
  name: string;
  historySeconds(): number;
  signal: AbortSignal;
}

export interface FeedListener {
  changed(): void;
  problem(problem: Problem, time: number): void;
  failed(error: unknown): void;
}

/**
 * An open playlist. The main reading indexes it in order, so every packet is counted once. While that is
 * still far from the time wanted, a look-ahead reads just that part, on the playlist's own timeline.
 */
export class Feed {
  readonly main: Reading;
  readonly isOnDemand: boolean;
  private ahead: Reading | null = null;
  private readonly opening: MediaPlaylist;
  /** Seconds into the opening playlist at which the timeline starts. */
  private readonly skipped: number;

  static async open(options: FeedOptions, listener: FeedListener): Promise<Feed> {
    const origin = new Origin(options.url);
    const listing = await origin.open(options.signal);
    options.signal.throwIfAborted();
    return new Feed(origin, listing, options, listener);
  }

  private constructor(
    readonly origin: Origin,
    listing: Listing,
    private readonly options: FeedOptions,
    private readonly listener: FeedListener,
  ) {
    const { playlist } = listing;
    const first = segmentAt(playlist, playlist.ended ? 0 : durationOf(playlist) - options.historySeconds());
    this.opening = playlist;
    this.isOnDemand = playlist.ended;
    this.skipped = first?.start ?? 0;
    this.main = new Reading(
      { name: options.name, origin, listing, sequence: first?.sequence ?? 0, time: 0 },
      {
        changed: () => this.boundHistory(),
        lost: (loss) => listener.problem(FEED_PROBLEMS[loss], this.main.end),
        failed: listener.failed,
      },
    );
    options.signal.addEventListener('abort', () => {
      this.main.close();
      this.endLookAhead();
    });
  }

  /** Whether more is to come. */
  get isLive(): boolean {
    return !this.main.follower.listing.playlist.ended;
  }

  /** Where the timeline ends once all that is listed has been read. */
  get expectedEnd(): number {
    return this.main.end + this.main.backlog;
  }

  /** The earliest time that will not leave the history before it can be played. */
  get earliestLasting(): number {
    const { mission, bytes, follower } = this.main;
    return mission.start + (this.isLive && bytes.firstOffset > 0 ? 2 * follower.cadence : 0);
  }

  /** The reading that holds this time, or soon will. */
  readingFor(time: number): Reading {
    const { main, ahead, opening } = this;
    const near = NEAR_SEGMENTS * opening.targetDuration;
    if (main.reaches(time) || main.backlog <= near || time - main.end <= near) return main;
    if (ahead && time >= ahead.startTime && time - ahead.end <= near) return ahead;

    const segment = segmentAt(opening, this.skipped + time - LOOK_AHEAD_SECONDS.before);
    if (!segment || segment.start - this.skipped <= main.end) return main;
    this.endLookAhead();
    const { listing } = main.follower;
    const start = { name: this.options.name, origin: this.origin, sequence: segment.sequence };
    const changed = () => this.boundHistory();
    const listener = { changed, lost: () => undefined, failed: this.listener.failed };
    return (this.ahead = new Reading({ ...start, listing, time: segment.start - this.skipped }, listener));
  }

  /** Keeps the look-ahead from reading far past what is shown. */
  noteShown(time: number): void {
    this.ahead?.readUntil(time + LOOK_AHEAD_SECONDS.after);
  }

  endLookAhead(): void {
    this.ahead?.close();
    this.ahead = null;
  }

  boundHistory(): void {
    if (!this.isOnDemand) {
      for (const reading of [this.main, this.ahead])
        reading?.keepOnly(this.options.historySeconds(), LARGEST_HISTORY_BYTES);
    }
    this.listener.changed();
  }
}
