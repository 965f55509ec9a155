import { messageOf } from '../../formats/problem';
import type { DecodedPicture, DecoderName, Demand, ReadBytes, Run } from '../../workers/decode/protocol';
import { DecodeWorker } from './decode-worker';

export interface RunListener {
  /** Each wanted frame comes once, in order; with no picture if it could not be decoded. */
  frame(index: number, picture: DecodedPicture | null, decoder?: DecoderName): void;
  /** The run has ended early, for the reason given in words for the user. */
  failed(message: string): void;
  restarted?(): void;
}

interface ActiveRun {
  id: number;
  run: Run;
  demand: Demand;
  listener: RunListener;
  next: number;
  restarts: number;
}

const WATCH_INTERVAL_MS = 500;
/** It doubles with each restart, in case the machine is merely slow. */
const FIRST_STALL_MS = 4000;
const MOST_RESTARTS = 3;
const KEEPS_STOPPING =
  'The video decoder keeps stopping at this place. Seek past it; if that does not help, reload the page.';

/** Decodes one run at a time in a worker. A worker that crashes or stalls is replaced, and the run goes on. */
export class RunDecoder {
  private worker: DecodeWorker | null = null;
  private active: ActiveRun | null = null;
  private lastRunId = 0;
  private silentMs = 0;
  private avoidsWebCodecs = false;
  private readonly watch = setInterval(() => this.checkForStall(), WATCH_INTERVAL_MS);

  constructor(
    private readonly read: ReadBytes,
    private readonly onLoadingFallback: (isLoading: boolean) => void = () => undefined,
  ) {}

  /** Starts the worker ahead of need. */
  warmUp(): DecodeWorker {
    this.worker ??= new DecodeWorker(this.read, {
      picture: (...picture) => this.receive(...picture),
      progress: () => (this.silentMs = 0),
      loadingFallback: this.onLoadingFallback,
      crashed: () => this.restart(),
    });
    return this.worker;
  }

  start(run: Run, demand: Demand, listener: RunListener): void {
    this.active = { id: 0, run, demand, listener, next: run.firstWanted, restarts: 0 };
    this.send(this.active);
  }

  demand(demand: Demand): void {
    const { active } = this;
    if (!active) return;
    if (active.demand.index === demand.index && active.demand.framesPerSecond === demand.framesPerSecond)
      return;
    active.demand = demand;
    void this.worker?.service.demand(demand);
  }

  close(): void {
    clearInterval(this.watch);
    this.active = null;
    this.worker?.close();
  }

  private send(active: ActiveRun): void {
    const id = (active.id = ++this.lastRunId);
    const isCurrent = () => this.active?.id === id;
    const run = { ...active.run, firstWanted: active.next };
    this.silentMs = 0;
    this.warmUp()
      .service.decode(id, run, active.demand, this.avoidsWebCodecs)
      .then(
        () => isCurrent() && this.giveUpBefore(active, run.frames.length),
        (error) => isCurrent() && this.fail(messageOf(error)),
      );
  }

  private receive(runId: number, index: number, picture: DecodedPicture, decoder: DecoderName): void {
    const { active } = this;
    this.silentMs = 0;
    if (active?.id !== runId) return picture.image.close();
    this.giveUpBefore(active, index);
    active.next = index + 1;
    active.listener.frame(index, picture, decoder);
  }

  private giveUpBefore(active: ActiveRun, index: number): void {
    while (active.next < index) active.listener.frame(active.next++, null);
  }

  private checkForStall(): void {
    const { active } = this;
    const isOwed = active && active.next <= Math.min(active.demand.index, active.run.frames.length - 1);
    this.silentMs = isOwed && !this.worker?.isWaitingForPage ? this.silentMs + WATCH_INTERVAL_MS : 0;
    if (active && this.silentMs > FIRST_STALL_MS * 2 ** active.restarts) this.restart();
  }

  private restart(): void {
    const { active } = this;
    this.worker?.close();
    this.worker = null;
    this.onLoadingFallback(false);
    if (!active || active.next === active.run.frames.length) return;
    if (++active.restarts > MOST_RESTARTS) return this.fail(KEEPS_STOPPING);
    // Twice at one place points at the browser's decoder rather than at chance.
    this.avoidsWebCodecs ||= active.restarts > 1;
    active.listener.restarted?.();
    this.send(active);
  }

  private fail(message: string): void {
    const { active } = this;
    this.active = null;
    active?.listener.failed(message);
  }
}
