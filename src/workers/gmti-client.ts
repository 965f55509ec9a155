import { proxy, type Remote, wrap } from 'comlink';
import type { SourceSpec } from '../formats/source/byte-source';
import type { GmtiApi, OnGmtiUpdate } from './gmti.worker';

const readers = new Set<GmtiReader>();
let host: { worker: Worker; api: Remote<GmtiApi> } | null = null;
let nextId = 0;

function startWorker() {
  const worker = new Worker(new URL('./gmti.worker.ts', import.meta.url), { type: 'module', name: 'gmti' });
  worker.addEventListener('error', ({ message }) => {
    const failure = new Error(
      `The GMTI worker stopped: ${message || 'it could not be loaded'}. Reload the page.`,
    );
    for (const reader of readers) reader.close(failure);
  });
  return { worker, api: wrap<GmtiApi>(worker) };
}

/** Reads one GMTI file off the main thread. All readers share a worker, which ends with the last of them. */
export class GmtiReader {
  private readonly id = nextId++;
  private readonly host = (host ??= startWorker());
  private failure: Error | undefined;
  private settle: (() => void) | undefined;

  constructor(
    private readonly spec: SourceSpec,
    private readonly mayGrow: boolean,
    private readonly onUpdate: OnGmtiUpdate,
  ) {
    readers.add(this);
  }

  /** Reads whatever is new. Unlike a bare call to the worker, it also settles when the reader is closed. */
  read(): Promise<void> {
    return new Promise((resolve, reject) => {
      this.settle = () => (this.failure ? reject(this.failure) : resolve());
      if (!readers.has(this)) return this.settle();
      const onUpdate = proxy<OnGmtiUpdate>((...update) =>
        readers.has(this) ? this.onUpdate(...update) : undefined,
      );
      this.host.api.read(this.id, this.spec, this.mayGrow, onUpdate).then(resolve, reject);
    });
  }

  close(failure?: Error): void {
    if (!readers.delete(this)) return;
    this.failure = failure;
    this.settle?.();
    if (readers.size > 0) return void this.host.api.forget(this.id);
    this.host.worker.terminate();
    host = null;
  }
}
