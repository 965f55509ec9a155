import { expose, type Remote, transfer, wrap } from 'comlink';
import type { DecodeService } from '../../workers/decode/decode-service';
import type { DecodeHost, ReadBytes } from '../../workers/decode/protocol';
import { FallbackWorker } from './fallback-worker';

export interface DecodeListener extends Partial<Pick<DecodeHost, 'picture' | 'progress'>> {
  loadingFallback?(isLoading: boolean): void;
  crashed(): void;
}

/** A decode worker, and what the page does for it. */
export class DecodeWorker {
  readonly service: Remote<DecodeService>;
  private readonly worker = new Worker(new URL('../../workers/decode.worker.ts', import.meta.url), {
    type: 'module',
  });
  private readonly fallback = new FallbackWorker();
  private readonly channel = new MessageChannel();
  private requests = 0;

  constructor(read: ReadBytes, listener: DecodeListener) {
    const host: DecodeHost = {
      read: async (offset, length) => {
        const bytes = await this.serve(read(offset, length));
        return transfer(bytes, [bytes.buffer]);
      },
      picture: (...picture) => listener.picture?.(...picture),
      progress: () => listener.progress?.(),
      startFallback: (port) => {
        listener.loadingFallback?.(true);
        return this.serve(this.fallback.start(port)).finally(() => listener.loadingFallback?.(false));
      },
      stopFallback: () => this.fallback.stop(),
    };
    const { port1, port2 } = this.channel;
    expose(host, port1);
    this.worker.addEventListener('error', (event) => {
      event.preventDefault();
      listener.crashed();
    });
    this.service = wrap(this.worker);
    void this.service.connect(transfer(port2, [port2]));
  }

  /** It waits for bytes or for the fallback decoder, so its silence is no stall. */
  get isWaitingForPage(): boolean {
    return this.requests > 0;
  }

  close(): void {
    this.worker.terminate();
    this.fallback.stop();
    this.channel.port1.close();
  }

  private serve<Answer>(request: Promise<Answer>): Promise<Answer> {
    this.requests++;
    return request.finally(() => this.requests--);
  }
}
