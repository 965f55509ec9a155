import { proxy } from 'comlink';
import { LEAD_IN_SECONDS } from '../mission/ingest/look-ahead';
import { Mission } from '../mission/mission';
import type { IngestWorker } from '../workers/ingest-client';
import type { RecordingSpec } from '../workers/ingest.worker';

/** The index gets this far ahead quickly enough that waiting for it beats starting another. */
const WORTH_WAITING_SECONDS = 3 * LEAD_IN_SECONDS;
/** Video with no further key frame for this long is played as it is indexed. */
const LONGEST_GOP_SECONDS = 20;

/** With few cores, indexing rests this far in while the decoder and the map start, or the first frame is late. */
const HEAD_START_SECONDS = 30;
const START_UP_MS = 1000;
const FEW_CORES = navigator.hardwareConcurrency <= 4;

export interface IndexListener {
  /** `offset` is how many bytes have been read. */
  progress(offset: number): void;
  /** A part past the index is being shown, and its place on the timeline is only an estimate. */
  estimated(): void;
}

/** Whether `mission` holds the frame at `time`, the rest of its GOP, and their metadata. */
function covers({ frames, indexedUntil }: Mission, time: number): boolean {
  if (indexedUntil >= time + LONGEST_GOP_SECONDS) return true;
  const nextEntry = frames.entryAfter(frames.rowAt(time));
  return nextEntry >= 0 && indexedUntil >= frames.time(nextEntry);
}

/** A recording's index as the page sees it: growing from the start, and looking ahead where it must. */
export class RecordingIndex {
  readonly mission = new Mission();
  /** Settles when the whole recording is indexed, or when indexing fails. */
  readonly done: Promise<void>;
  private hasStopped = false;
  private resume: () => void = () => undefined;
  private readonly mayGoOn = new Promise<void>((resolve) => (this.resume = resolve));
  private onGrowth: (() => void)[] = [];
  private lookAhead: { mission: Mission; from: number } | null = null;
  private lookAheadQueue: Promise<unknown> = Promise.resolve();
  private latestWanted = 0;

  constructor(
    private readonly worker: IngestWorker,
    private readonly spec: RecordingSpec,
    private readonly listener: IndexListener,
  ) {
    setTimeout(this.resume, FEW_CORES ? START_UP_MS : 0);
    const indexing = worker.call((api) =>
      api.index(
        spec,
        proxy(async ({ update, offset }) => {
          if (this.hasStopped) return;
          this.mission.apply(update);
          listener.progress(offset);
          this.wake();
          if (!update.complete && update.indexedUntil > HEAD_START_SECONDS) await this.mayGoOn;
        }),
      ),
    );
    this.done = indexing.finally(() => this.stop());
  }

  /** Resolves once `condition` holds, or no more will be indexed. */
  async until(condition: (mission: Mission) => boolean): Promise<void> {
    while (!this.hasStopped && !condition(this.mission))
      await new Promise<void>((resolve) => this.onGrowth.push(resolve));
  }

  /** A mission that covers `time`: the recording's own, or one of the part around that time. */
  async locate(time: number): Promise<Mission> {
    const { mission } = this;
    if (time > HEAD_START_SECONDS - LONGEST_GOP_SECONDS) this.resume();
    const isFar = time > mission.indexedUntil + WORTH_WAITING_SECONDS && mission.frames.count > 1;
    if (!this.hasStopped && !covers(mission, time) && (isFar || this.lookAheadReaches(time))) {
      this.latestWanted = time;
      const found = this.lookAheadQueue.then(() => this.lookAheadTo(time)).catch(() => null);
      this.lookAheadQueue = found;
      const ahead = await found;
      if (ahead && !covers(mission, time)) return ahead;
    }
    await this.until(() => covers(mission, time));
    return mission;
  }

  private lookAheadReaches(time: number): boolean {
    const { lookAhead } = this;
    return (
      lookAhead !== null && time >= lookAhead.from && time <= lookAhead.mission.indexedUntil + LEAD_IN_SECONDS
    );
  }

  /** Null if a later request has overtaken this one, as happens while scrubbing. */
  private async lookAheadTo(time: number): Promise<Mission | null> {
    if (!this.lookAheadReaches(time)) {
      if (time !== this.latestWanted) return null;
      const { frames } = this.mission;
      this.lookAhead = null;
      const isEstimated = await this.worker.call((api) =>
        api.startLookAhead(this.spec, frames.at(frames.endRow - 1), time),
      );
      if (isEstimated) this.listener.estimated();
      this.lookAhead = { mission: new Mission(), from: time - 1 };
    }
    const { mission } = this.lookAhead!;
    while (!covers(mission, time)) mission.apply(await this.worker.call((api) => api.continueLookAhead()));
    if (this.mission.primary) mission.choosePrimary(this.mission.primary.id);
    return mission.frames.count > 0 ? mission : null;
  }

  /** What was indexed before a failure stays playable. */
  private stop(): void {
    this.hasStopped = true;
    this.lookAhead = null;
    this.mission.endHere();
    this.wake();
  }

  private wake(): void {
    for (const resolve of this.onGrowth.splice(0)) resolve();
  }
}
