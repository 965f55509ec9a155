import { proxy, type Remote, wrap } from 'comlink';
import type { SourceSpec } from '../formats/source/byte-source';
import type { GmtiApi, OnGmtiUpdate } from './gmti.worker';

interface WorkerHost {
  worker: Worker;
  api: Remote<GmtiApi>;
  /** Rejects if the worker fails, which a call to it would never learn. */
  failure: Promise<never>;
  readers: number;
}

let shared: WorkerHost | null = null;
let nextId = 0;

function startWorker(): WorkerHost {
  const worker = new Worker(new URL('./gmti.worker.ts', import.meta.url), { type: 'module', name: 'gmti' });
  const failure = new Promise<never>((_, reject) => {
    worker.addEventListener('error', ({ message }) =>
      reject(new Error(`The GMTI worker stopped: ${message || 'it could not be loaded'}. Reload the page.`)),
    );
  });
  return { worker, api: wrap<GmtiApi>(worker), failure, readers: 0 };
}

/** Reads one GMTI file off the main thread. All readers share a worker, which ends with the last of them. */
export class GmtiReader {
  private readonly id = nextId++;
  private readonly host = (shared ??= startWorker());
  private abandon: (() => void) | null = null;
  private isClosed = false;

  constructor(
    private readonly spec: SourceSpec,
    private readonly mayGrow: boolean,
    private readonly onUpdate: OnGmtiUpdate,
  ) {
    this.host.readers++;
  }

  /** Reads whatever is new. It resolves early if the reader is closed. */
  read(): Promise<void> {
    const onUpdate = proxy<OnGmtiUpdate>((...update) =>
      this.isClosed ? undefined : this.onUpdate(...update),
    );
    return new Promise((resolve, reject) => {
      this.abandon = resolve;
      const reading = this.host.api.read(this.id, this.spec, this.mayGrow, onUpdate);
      Promise.race([reading, this.host.failure]).then(resolve, reject);
    });
  }

  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.abandon?.();
    if (--this.host.readers > 0) return void this.host.api.forget(this.id);
    this.host.worker.terminate();
    shared = null;
  }
}
