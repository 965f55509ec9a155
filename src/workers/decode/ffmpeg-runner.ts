import { type Remote, transfer } from 'comlink';
import type { FfmpegReply, FfmpegTask } from './ffmpeg.worker';
import type { DecodeHost } from './protocol';

/** A task that is about to finish is cheaper to wait for than a new worker. */
const GRACE_MS = 60;

/** Runs FFmpeg, one task at a time, in a worker of its own: a task can be stopped only by ending that worker. */
export class FfmpegRunner {
  private port: MessagePort | undefined;
  private previous: Promise<unknown> = Promise.resolve();

  constructor(private readonly host: Remote<DecodeHost>) {}

  /** Resolves when the task has ended, whether it finished, crashed or was stopped. */
  run(task: FfmpegTask, onReply: (reply: FfmpegReply) => void, signal?: AbortSignal): Promise<void> {
    const running = this.previous.then(async () => {
      this.port ??= await this.start();
      if (!signal?.aborted) await this.send(this.port, task, onReply, signal);
    });
    this.previous = running.catch(() => undefined);
    return running;
  }

  private async start(): Promise<MessagePort> {
    const { port1, port2 } = new MessageChannel();
    await this.host.startFallback(transfer(port2, [port2]));
    return port1;
  }

  private stop(): void {
    this.port?.close();
    this.port = undefined;
    void this.host.stopFallback();
  }

  private send(
    port: MessagePort,
    task: FfmpegTask,
    onReply: (reply: FfmpegReply) => void,
    signal?: AbortSignal,
  ) {
    let grace: ReturnType<typeof setTimeout> | undefined;
    return new Promise<void>((resolve) => {
      const onAbort = () => (grace = setTimeout(() => resolve(this.stop()), GRACE_MS));
      signal?.addEventListener('abort', onAbort);
      port.onmessage = ({ data }: MessageEvent<FfmpegReply>) => {
        if (!signal?.aborted) onReply(data);
        if (data.kind !== 'ended') return;
        signal?.removeEventListener('abort', onAbort);
        clearTimeout(grace);
        resolve();
      };
      port.postMessage(task, [task.input.buffer]);
    });
  }
}
