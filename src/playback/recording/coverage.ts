import type { Mission } from '../../mission/mission';

export type Locate = (time: number) => Promise<Mission>;

const reaches = (mission: Mission, time: number) => time <= Math.min(mission.end, mission.indexedUntil);

/** Finds the index that covers a time: the recording's own, or one that looks ahead of it. */
export class Coverage {
  private located: { mission: Mission; time: number } | null = null;
  private pendingTime: number | null = null;

  constructor(
    private readonly own: Mission,
    private readonly locate: Locate,
    private readonly onLocated: () => void,
  ) {}

  /** Null while it is being looked for. */
  missionAt(time: number): Mission | null {
    const { own, located } = this;
    if (own.complete || reaches(own, time)) return own;
    if (located?.time === time) return located.mission;
    const ahead = located?.mission;
    if (ahead && ahead.frames.entryAtOrBefore(ahead.frames.rowAt(time)) >= 0 && reaches(ahead, time))
      return ahead;
    if (this.pendingTime !== time) void this.find(time);
    return null;
  }

  private async find(time: number): Promise<void> {
    this.pendingTime = time;
    const mission = await this.locate(time).catch(() => this.own);
    if (this.pendingTime !== time) return;
    this.pendingTime = null;
    this.located = { mission, time };
    this.onLocated();
  }
}
