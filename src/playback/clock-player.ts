import type { Mission } from '../mission/mission';
import { SAME_INSTANT } from '../mission/time-rows';
import type { Player, PlayerListener } from './player';

/** A step where there are neither frames nor packets to step by. */
const BARE_STEP_SECONDS = 1;

/** Plays a mission that has no video: time runs, and the panels follow it. */
export class ClockPlayer implements Player {
  private time: number;
  private speed = 1;
  private loop = false;
  private playing = false;
  private lastTick = 0;
  private request = 0;

  constructor(
    private readonly mission: Mission,
    private readonly listener: PlayerListener,
  ) {
    this.time = Math.max(0, mission.start);
    this.show();
  }

  play(): void {
    if (this.mission.complete && this.time >= this.mission.end) this.time = this.mission.start;
    this.lastTick = performance.now();
    this.setPlaying(true);
    this.show();
  }

  pause(): void {
    this.setPlaying(false);
  }

  seek(time: number): void {
    this.time = Math.max(this.mission.start, this.mission.complete ? Math.min(time, this.mission.end) : time);
    this.show();
  }

  scrub(time: number): void {
    this.seek(time);
  }

  step(frames: number): void {
    this.pause();
    for (let taken = 0; taken < Math.abs(frames); taken++) this.seek(this.timeOfNext(Math.sign(frames)));
  }

  setSpeed(speed: number): void {
    this.speed = speed;
    this.listener.status({ speed });
  }

  setLoop(loop: boolean): void {
    this.loop = loop;
    this.listener.status({ loop });
  }

  setMuted(muted: boolean): void {
    this.listener.status({ muted });
  }

  still(): Promise<null> {
    return Promise.resolve(null);
  }

  close(): void {
    cancelAnimationFrame(this.request);
  }

  private timeOfNext(direction: number): number {
    const channel = this.mission.primary ?? this.mission.channels[0];
    if (!channel) return this.time + direction * BARE_STEP_SECONDS;
    const row =
      direction > 0
        ? Math.max(channel.rowAt(this.time) + 1, channel.firstRow)
        : channel.rowAt(this.time - 2 * SAME_INSTANT);
    return channel.has(row) ? channel.time(row) : this.time;
  }

  private setPlaying(playing: boolean): void {
    this.playing = playing;
    this.listener.status({ playing });
  }

  private show(): void {
    cancelAnimationFrame(this.request);
    this.request = requestAnimationFrame(() => {
      if (this.playing) this.advance();
      this.listener.frame({ time: this.time, picture: null, mission: this.mission });
      if (this.playing) this.show();
    });
  }

  private advance(): void {
    const { start, end, complete } = this.mission;
    const now = performance.now();
    const next = this.time + ((now - this.lastTick) / 1000) * this.speed;
    this.lastTick = now;
    if (next <= end) this.time = next;
    else if (!complete) this.time = Math.max(this.time, end);
    else if (this.loop) this.time = start;
    else {
      this.time = end;
      this.pause();
    }
  }
}
