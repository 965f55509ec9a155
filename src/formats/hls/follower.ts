import { messageOf } from '../problem';
import {
  compare,
  type Cursor,
  cursorAfter,
  cursorIn,
  durationOf,
  nextStep,
  secondsAhead,
  segmentAt,
  startOf,
  type Step,
} from './cursor';
import { DownloadError } from './download';
import { MediaLoader } from './media-loader';
import type { Listing, Origin } from './origin';

/** A segment or a part, as whole transport packets. */
export interface Delivery {
  packets: Uint8Array<ArrayBuffer>;
  /** Seconds. */
  duration: number;
  /** Downloads the same packets once more. */
  again(): Promise<Uint8Array<ArrayBuffer>>;
}

export type Loss = 'unavailable' | 'fell-behind' | 'restarted';

export interface FollowerListener {
  /** Why nothing is arriving, in words for the user; null when it arrives again. */
  trouble(message: string | null): void;
  /** Some of the feed will never be delivered. */
  lost(loss: Loss): void;
}

export interface Timing {
  /** The first wait before trying again, in seconds. It doubles up to the longest. */
  firstRetry: number;
  longestRetry: number;
  /** How long a segment's server may send nothing. */
  silence: number;
  /** How long a live feed may be far behind before its backlog is given up. */
  catchUp: number;
}

const USUAL_TIMING: Timing = { firstRetry: 0.25, longestRetry: 4, silence: 6, catchUp: 30 };
const MOST_ATTEMPTS = 4;
/** In target durations. */
const FAR_BEHIND = 6;
const LONGEST_STALE = 3;
const NEEDS_PERMISSION = [401, 403];

const now = () => performance.now() / 1000;

/** Follows a playlist and delivers each segment or part once, in order, through reloads, switches and faults. */
export class Follower {
  private cursor: Cursor;
  private readonly loader: MediaLoader;
  private listedAt = now();
  private grewAt = now();
  private deliveredAt = now();
  private nearEdgeAt = now();
  private olderSince: number | null = null;
  private failures = 0;

  constructor(
    private readonly origin: Origin,
    public listing: Listing,
    firstSequence: number,
    private readonly listener: FollowerListener,
    private readonly signal: AbortSignal,
    private readonly timing = USUAL_TIMING,
  ) {
    this.cursor = startOf(firstSequence);
    this.loader = new MediaLoader({ signal, silentSeconds: timing.silence });
  }

  /** Seconds that are listed and not yet delivered. */
  get backlog(): number {
    return secondsAhead(this.listing.playlist, this.cursor);
  }

  /** Seconds that the origin has made since the playlist last grew, and not yet listed. */
  get unlisted(): number {
    return this.listing.playlist.ended ? 0 : Math.min(now() - this.grewAt, this.cadence);
  }

  /** Seconds from one segment or part to the next. */
  get cadence(): number {
    const { partDuration, segments, targetDuration } = this.listing.playlist;
    const recent = segments.filter(({ whole }) => whole).slice(-5);
    if (partDuration !== null && !recent.at(-1)?.whole?.key) return partDuration;
    return recent.length > 0 ? Math.max(...recent.map(({ duration }) => duration)) : targetDuration;
  }

  /** Ends with the playlist. It throws only when aborted. */
  async *deliveries(): AsyncGenerator<Delivery> {
    for (;;) {
      this.signal.throwIfAborted();
      this.dropHopelessBacklog();
      const step = nextStep(this.listing.playlist, this.cursor);
      if (!step && this.listing.playlist.ended) return;
      if (!step) await this.awaitNews();
      else if (step.from.part > 0 || !(await this.switchVariant())) {
        const delivery = await this.take(step);
        if (delivery) yield delivery;
      }
    }
  }

  private async take(step: Step): Promise<Delivery | null> {
    const { media, from, isPart } = step;
    const expected = this.cursor.sequence + Number(this.cursor.part > 0);
    if (from.sequence > expected || media.gap) this.listener.lost('unavailable');
    this.cursor = media.gap ? cursorAfter(step, 0) : from;
    if (media.gap) return null;

    const load = () => this.loader.load(media, isPart ? 0 : from.bytes);
    const startedAt = now();
    try {
      const { packets, sentBytes } = await load();
      this.origin.chooser.measure(this.listing.variant, media.duration, now() - startedAt);
      this.cursor = cursorAfter(step, sentBytes);
      this.deliveredAt = now();
      this.failures = 0;
      this.listener.trouble(null);
      const duration = media.duration - (isPart ? 0 : from.seconds);
      return { packets, duration, again: async () => (await load()).packets };
    } catch (error) {
      await this.recoverFrom(error, step, now() - startedAt);
      return null;
    }
  }

  private async recoverFrom(error: unknown, step: Step, seconds: number): Promise<void> {
    this.signal.throwIfAborted();
    const { ended } = this.listing.playlist;
    this.listener.trouble(messageOf(error));
    this.origin.chooser.penalise(this.listing.variant);
    // A live feed cannot wait out as many time-outs as it can quick refusals.
    this.failures += seconds >= this.timing.silence && !ended ? 2 : 1;
    const mayPass =
      error instanceof DownloadError && (error.status === null || NEEDS_PERMISSION.includes(error.status));
    if (this.failures >= MOST_ATTEMPTS && !(ended && mayPass)) {
      this.failures = 0;
      this.cursor = cursorAfter(step, 0);
      return this.listener.lost('unavailable');
    }
    await this.backOff(this.failures);
    if (!ended) await this.reload(false);
  }

  /** Whether it has switched. */
  private async switchVariant(): Promise<boolean> {
    const wanted = this.origin.chooser.choose(this.listing.variant);
    if (wanted.url === this.listing.variant.url) return false;
    const listing = await this.origin.list(wanted, this.signal).catch(() => null);
    if (listing) this.accept(listing, false);
    return listing !== null;
  }

  private async awaitNews(): Promise<void> {
    const { blocksReload } = this.listing.playlist;
    const quiet = now() - this.deliveredAt;
    const isStalled = quiet > LONGEST_STALE * this.listing.playlist.targetDuration;
    // Asking a little early, and then often, finds each segment soon after it is published.
    const usualWait = this.cadence * (this.deliveredAt > this.listedAt ? 0.8 : 0.2);
    const holds = blocksReload && !isStalled && this.deliveredAt > this.listedAt;
    const wait = isStalled ? Math.min(quiet / 6, this.timing.longestRetry) : usualWait;
    if (!holds) await this.sleep(this.listedAt + Math.max(wait, 0.05) - now());
    await this.reload(holds);
  }

  private async reload(holds: boolean): Promise<void> {
    const { variant, playlist } = this.listing;
    const awaited = holds ? { cursor: this.cursor, playlist } : undefined;
    for (let attempt = 0; ; attempt++) {
      try {
        const listing =
          attempt === 0 ? this.origin.list(variant, this.signal, awaited) : this.origin.open(this.signal);
        this.accept(await listing, attempt > 0);
        if (attempt > 0) this.nearEdgeAt = now();
        if (this.failures === 0 && attempt > 0) this.listener.trouble(null);
        return;
      } catch (error) {
        this.signal.throwIfAborted();
        // A held request ends in an error whenever the feed is merely late.
        if (attempt > 0 || !holds) this.listener.trouble(messageOf(error));
        await this.backOff(attempt + 1);
      }
    }
  }

  private accept(listing: Listing, followsOutage: boolean): void {
    const { playlist } = listing;
    const previous = this.listing.playlist;
    const isSwitch = listing.variant.url !== this.listing.variant.url;
    const backlogBefore = this.backlog;
    this.listedAt = now();
    if (isSwitch) this.cursor = cursorIn(playlist, previous, this.cursor);
    const isFarBack = (playlist.segments.at(-1)?.sequence ?? -1) < this.cursor.sequence - 1 - LONGEST_STALE;
    const order = isSwitch ? (isFarBack ? 'unrelated' : 'continues') : compare(playlist, previous);
    if (order === 'older') {
      this.olderSince = followsOutage ? -Infinity : (this.olderSince ?? now());
      const isTooOld = isFarBack && playlist.segments[0]?.sequence === 0;
      if (!isTooOld && now() - this.olderSince < LONGEST_STALE * previous.targetDuration) return;
    }
    if (order !== 'continues') {
      this.cursor = startOf(playlist.segments[0]?.sequence ?? 0);
      this.loader.forgetShared();
      this.listener.lost('restarted');
    } else if (previous.segments.length === 0 && !isSwitch) {
      this.cursor = startOf(playlist.segments[0]?.sequence ?? 0);
    }
    this.olderSince = null;
    this.listing = listing;
    if (this.backlog > backlogBefore + 0.01) this.grewAt = now();
  }

  /** On a link slower than the feed, the newest segments matter more than all of them. */
  private dropHopelessBacklog(): void {
    const { playlist } = this.listing;
    const { ended, targetDuration } = playlist;
    const behind = ended ? 0 : this.backlog + now() - this.listedAt;
    const isNearEdge = behind < FAR_BEHIND * targetDuration || this.backlog === 0;
    if (isNearEdge) this.nearEdgeAt = now();
    if (isNearEdge || now() - this.nearEdgeAt < this.timing.catchUp) return;
    this.cursor = startOf(
      Math.max(
        this.cursor.sequence + 1,
        segmentAt(playlist, durationOf(playlist) - 2 * targetDuration)!.sequence,
      ),
    );
    this.nearEdgeAt = now();
    this.listener.lost('fell-behind');
  }

  private backOff(failures: number): Promise<void> {
    return this.sleep(Math.min(this.timing.firstRetry * 2 ** (failures - 1), this.timing.longestRetry));
  }

  private async sleep(seconds: number): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, seconds * 1000));
    this.signal.throwIfAborted();
  }
}
