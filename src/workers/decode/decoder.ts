import type { RunPictures } from './run-pictures';
import type { DecodedPicture, DecoderName, Demand } from './protocol';

/** A run in progress. When one decoder fails, another takes the job over where it stands. */
export class DecodeJob {
  /** The first frame that has been neither delivered nor given up. */
  next: number;
  private readonly cancellation = new AbortController();
  private waiters: (() => void)[] = [];

  constructor(
    readonly pictures: RunPictures,
    public demand: Demand,
    readonly listener: {
      picture(index: number, picture: Promise<DecodedPicture>, decoder: DecoderName): void;
      progress(): void;
    },
  ) {
    this.next = pictures.run.firstWanted;
  }

  get end(): number {
    return this.pictures.run.frames.length;
  }

  get signal(): AbortSignal {
    return this.cancellation.signal;
  }

  deliver(index: number, picture: Promise<DecodedPicture>, decoder: DecoderName): void {
    this.next = index + 1;
    this.listener.picture(index, picture, decoder);
  }

  setDemand(demand: Demand): void {
    this.demand = demand;
    this.wake();
  }

  cancel(): void {
    this.cancellation.abort();
    this.wake();
  }

  /** Tests `isReady` again at each `wake`. Throws once the job is cancelled. */
  async until(isReady: () => boolean): Promise<void> {
    while (!this.signal.aborted && !isReady()) await new Promise<void>((wake) => this.waiters.push(wake));
    this.signal.throwIfAborted();
  }

  wake(): void {
    for (const wake of this.waiters.splice(0)) wake();
  }
}

export interface Decoder {
  /** Delivers the job's frames as they are demanded. It may leave the job unfinished for another decoder. */
  decode(job: DecodeJob): Promise<void>;
}
