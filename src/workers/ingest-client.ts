import { type Remote, wrap } from 'comlink';
import type { MissionUpdate } from '../mission/update';
import type { IngestApi } from './ingest.worker';

const HEARTBEAT_MS = 5000;
/** Counted in beats rather than seconds, so that a sleeping laptop or a throttled tab is no stall. */
const MOST_MISSED_BEATS = 8;

/** The worker crashed, could not be loaded or stopped answering. */
export class WorkerFailure extends Error {
  override name = 'WorkerFailure';
}

/** The page's handle on an ingest worker. */
export class IngestWorker {
  private readonly worker = new Worker(new URL('./ingest.worker.ts', import.meta.url), {
    type: 'module',
    name: 'ingest',
  });
  private readonly api = wrap<IngestApi>(this.worker);
  private readonly waiting = new Set<(reason: Error) => void>();
  private endedBy: Error | null = null;
  private missedBeats = 0;
  private readonly heartbeat = setInterval(() => this.checkPulse(), HEARTBEAT_MS);

  constructor() {
    this.worker.addEventListener('error', (event) => {
      this.end(
        new WorkerFailure(
          `The metadata worker stopped: ${event.message || 'it could not be loaded'}. Reload the page.`,
        ),
      );
    });
  }

  /** Unlike a bare call, this rejects when the worker ends. */
  call<T>(request: (api: Remote<IngestApi>) => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.endedBy) return reject(this.endedBy);
      this.waiting.add(reject);
      void request(this.api)
        .then(resolve, reject)
        .finally(() => this.waiting.delete(reject));
    });
  }

  close(): void {
    this.end(new DOMException('The recording was closed.', 'AbortError'));
  }

  private checkPulse(): void {
    if (++this.missedBeats > MOST_MISSED_BEATS)
      return this.end(new WorkerFailure('The metadata worker stopped answering. Reload the page.'));
    void this.api.isAlive().then(() => (this.missedBeats = 0));
  }

  private end(reason: Error): void {
    this.endedBy ??= reason;
    clearInterval(this.heartbeat);
    this.worker.terminate();
    for (const reject of this.waiting) reject(reason);
    this.waiting.clear();
  }
}

export interface FeedIngest {
  /** Takes the next bytes of one growing transport stream. */
  push(bytes: Uint8Array): Promise<MissionUpdate>;
  finish(): Promise<MissionUpdate>;
  close(): void;
}

/** `startTime` is the time on the timeline of the first decodable frame. */
export function startFeedIngest({ startTime = 0 } = {}): FeedIngest {
  const worker = new IngestWorker();
  // If this fails, so does the next call, which has someone to tell.
  worker.call((api) => api.startFeed(startTime)).catch(() => undefined);
  return {
    push: (bytes) => worker.call((api) => api.pushFeed(bytes)),
    finish: () => worker.call((api) => api.finishFeed()),
    close: () => worker.close(),
  };
}
