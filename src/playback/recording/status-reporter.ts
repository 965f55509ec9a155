import type { PlayerListener, PlayerStatus } from '../player';

/** A shorter wait is not worth a spinner. */
const NOTICEABLE_WAIT_MS = 200;

/** Tells the listener of a player's status, and only of what has changed. */
export class StatusReporter {
  private readonly told: Partial<PlayerStatus> = {};
  private waitTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly listener: PlayerListener) {}

  set<Key extends keyof PlayerStatus>(key: Key, value: PlayerStatus[Key]): void {
    if (this.told[key] === value) return;
    this.told[key] = value;
    this.listener.status({ [key]: value });
  }

  setWaiting(isWaiting: boolean): void {
    if (isWaiting) {
      this.waitTimer ??= setTimeout(() => this.set('waiting', true), NOTICEABLE_WAIT_MS);
    } else {
      this.close();
      this.set('waiting', false);
    }
  }

  close(): void {
    clearTimeout(this.waitTimer);
    this.waitTimer = undefined;
  }
}
