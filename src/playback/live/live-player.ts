import type { Player, PlayerListener, PlayerStatus, ShownFrame } from '../player';
import { audioStreamOf } from '../recording/sound';
import { StatusReporter } from '../recording/status-reporter';
import { Stills } from '../recording/stills';
import { hasVideoAt } from './engines';
import type { Feed } from './feed';
import { liveEdge, type LiveStatus, liveStatus } from './live-status';
import { longestDelay, steeringSpeed, targetDelay, UNPLAYABLE_EDGE_SECONDS } from './pace';
import type { Reading } from './reading';
import { timeOfSameFrame } from './same-frame';
import { Stage } from './stage';

const TICK_MS = 250;
/** A seek that takes longer than this no longer holds up a jump to the edge. */
const LONGEST_SEEK_MS = 8000;

export interface LiveListener extends PlayerListener {
  live(status: LiveStatus): void;
  /** The frame shown has left the history, and play goes on from the oldest that is left. */
  overtaken(): void;
}

/** Plays an HLS feed: keeps to its live edge, or goes where the user asks, with whatever can show that part. */
export class LivePlayer implements Player {
  private readonly stage: Stage;
  private readonly stills = new Map<Reading, Stills>();
  private readonly ticker = setInterval(() => this.tick(), TICK_MS);
  private readonly wanted = { playing: false, speed: 1, loop: false, muted: true };
  private following = false;
  private steering = 1;
  /** The frame shown, or the time being sought. */
  private time = 0;
  private shownTime: number | null = null;
  private pendingSeek: { reading: Reading; since: number } | null = null;
  private readonly status: StatusReporter;
  private isWaiting = false;
  private engineMessage: string | null = null;

  /** With `startAt` it opens paused there. Otherwise it plays: a live feed at its edge, any other from its start. */
  constructor(
    private readonly feed: Feed,
    private readonly listener: LiveListener,
    startAt?: number,
  ) {
    this.status = new StatusReporter(listener);
    this.stage = new Stage(
      {
        frame: (shown) => this.onFrame(shown),
        status: (change) => this.onStatus(change),
        problem: listener.problem,
      },
      (time) => this.showWhenRead(feed.readingFor(time), () => time, 'seek'),
    );
    this.want({ playing: startAt === undefined });
    if (startAt === undefined && feed.isLive) this.goLive();
    else this.goTo(startAt ?? 0);
  }

  goLive(): void {
    const { main } = this.feed;
    const reading = this.feed.readingFor(liveEdge(main) - targetDelay(main.follower.cadence));
    this.following = true;
    this.want({ playing: true, speed: 1 });
    // The edge moves on while the first segments load, so the time is chosen once they have.
    const target = () => liveEdge(reading) - targetDelay(reading.follower.cadence);
    this.showWhenRead(reading, target, 'seek');
  }

  play(): void {
    const { mission } = this.feed.main;
    this.want({ playing: true });
    if (mission.complete && this.isAtEnd()) this.goTo(mission.start);
  }

  pause(): void {
    this.following = false;
    this.want({ playing: false });
  }

  seek(time: number): void {
    const { feed } = this;
    const isToEdge = feed.isLive && time >= feed.expectedEnd - UNPLAYABLE_EDGE_SECONDS;
    if (isToEdge && this.wanted.playing) return this.goLive();
    this.following = false;
    this.goTo(time);
  }

  scrub(time: number): void {
    this.following = false;
    this.goTo(time, 'scrub');
  }

  step(frames: number): void {
    this.pause();
    this.stage.engine?.step(frames);
  }

  setSpeed(speed: number): void {
    this.following &&= speed === 1;
    this.want({ speed });
  }

  setLoop(loop: boolean): void {
    this.want({ loop });
  }

  setMuted(muted: boolean): void {
    this.want({ muted });
    if (this.stage.suits(this.reading, this.time, muted)) this.stage.engine?.setMuted(muted);
    else this.goTo(this.time);
  }

  still(time: number, width: number, exact = false): ReturnType<Player['still']> {
    const reading = exact && time >= this.reading.startTime ? this.reading : this.feed.main;
    const stills =
      this.stills.get(reading) ?? new Stills((offset, length) => reading.bytes.read(offset, length));
    this.stills.set(reading, stills);
    return stills.get(reading.mission, time, width, exact);
  }

  close(): void {
    clearInterval(this.ticker);
    this.pendingSeek = null;
    this.stage.close();
    for (const stills of this.stills.values()) stills.close();
  }

  private get reading(): Reading {
    return this.pendingSeek?.reading ?? this.stage.reading ?? this.feed.main;
  }

  private isAtEnd(): boolean {
    const { frames, end } = this.reading.mission;
    return (
      this.time >= (this.stage.kind === 'clock' || frames.count === 0 ? end : frames.time(frames.endRow - 1))
    );
  }

  private want(change: Partial<typeof this.wanted>): void {
    Object.assign(this.wanted, change);
    this.listener.status(change);
    this.drive();
  }

  private drive(): void {
    const { engine } = this.stage;
    engine?.setSpeed(this.following ? this.steering : this.wanted.speed);
    if (this.wanted.playing) engine?.play();
    else engine?.pause();
  }

  private goTo(time: number, how: 'seek' | 'scrub' = 'seek'): void {
    const { feed } = this;
    const latest = feed.isLive ? feed.expectedEnd - UNPLAYABLE_EDGE_SECONDS : Infinity;
    const reachable = Math.min(Math.max(time, feed.earliestLasting), latest);
    this.showWhenRead(feed.readingFor(reachable), () => reachable, how);
  }

  private showWhenRead(reading: Reading, target: () => number, how: 'seek' | 'scrub'): void {
    const seek = (this.pendingSeek = { reading, since: performance.now() });
    const isRead = () => reading.reaches(Math.min(target(), reading.end + reading.backlog));
    const show = () => {
      if (seek !== this.pendingSeek) return;
      const { start, end } = reading.mission;
      this.time = Math.max(start, Math.min(target(), end));
      if (this.stage.suits(reading, this.time, this.wanted.muted)) this.stage.engine?.[how](this.time);
      else this.stage.start(reading, this.time, this.wanted.muted);
      if (reading === this.feed.main) this.leaveLookAhead();
      this.drive();
    };
    this.time = target();
    this.feed.noteShown(this.time);
    if (isRead()) return show();
    this.stage.retire();
    this.onStatus({ waiting: true });
    void reading.until(isRead).then(show);
  }

  private leaveLookAhead(): void {
    this.feed.endLookAhead();
    for (const [reading, stills] of this.stills) {
      if (reading === this.feed.main) continue;
      stills.close();
      this.stills.delete(reading);
    }
  }

  private onFrame(shown: ShownFrame): void {
    this.pendingSeek = null;
    this.time = this.shownTime = shown.time;
    this.listener.frame(shown);
  }

  private onStatus({ playing, waiting, decoder, message }: Partial<PlayerStatus>): void {
    if (waiting !== undefined) this.status.set('waiting', (this.isWaiting = waiting));
    if (decoder !== undefined) this.status.set('decoder', decoder);
    if (message !== undefined) this.engineMessage = message;
    if (playing === false && this.wanted.playing && this.reading.mission.complete)
      queueMicrotask(() => this.finish());
  }

  private finish(): void {
    if (!this.wanted.playing || !this.stage.engine) return;
    if (this.wanted.loop) this.goTo(this.feed.main.mission.start);
    else this.pause();
  }

  private tick(): void {
    const { feed, reading } = this;
    const status = liveStatus(feed, reading, this.shownTime, this.following);
    feed.noteShown(this.time);
    if (this.following && !feed.isLive) this.stopFollowing();
    const isSeeking =
      this.pendingSeek !== null && performance.now() - this.pendingSeek.since < LONGEST_SEEK_MS;
    if (this.stage.engine && !isSeeking && !document.hidden) this.keepCourse();

    const isStarved = this.following || this.isWaiting;
    const message = (isStarved ? status.trouble : null) ?? this.engineMessage;
    this.status.set('message', message);
    this.status.set('hasAudio', audioStreamOf(reading.mission) !== undefined);
    this.listener.live(status);
  }

  private stopFollowing(): void {
    this.following = false;
    this.drive();
  }

  private keepCourse(): void {
    const { feed, reading, time, wanted } = this;
    const { main } = feed;
    const { cadence } = reading.follower;
    const delay = liveEdge(reading) - time;
    const hasCaughtUp = main.mission.complete || main.backlog < cadence || main.reaches(reading.end);
    const isStepping = this.isWaiting && !wanted.playing;
    if (reading !== main && hasCaughtUp && !isStepping) {
      if (this.following) this.goLive();
      else this.showWhenRead(main, () => timeOfSameFrame(reading.mission, main.mission, time), 'seek');
    } else if (this.following) {
      this.followEdge(delay, cadence);
    } else if (feed.isLive && wanted.playing && wanted.speed > 1 && delay <= targetDelay(cadence)) {
      this.following = true;
      this.want({ speed: 1 });
    } else if (time < reading.mission.start && !feed.isOnDemand) {
      this.listener.overtaken();
      this.want({ playing: true, speed: Math.max(1, wanted.speed) });
      this.goTo(time);
    }
    if (!this.pendingSeek && this.stage.kind === 'clock' && hasVideoAt(reading.mission, time))
      this.goTo(time);
  }

  private followEdge(delay: number, cadence: number): void {
    const steering = steeringSpeed(delay, cadence, this.steering);
    // On a slow link the edge has not arrived, and what has is better than a frozen picture.
    const hasEdge = this.reading.reaches(this.time + delay - targetDelay(cadence));
    if (delay > longestDelay(cadence) && hasEdge) return this.goLive();
    if (steering === this.steering) return;
    this.steering = steering;
    this.drive();
  }
}
