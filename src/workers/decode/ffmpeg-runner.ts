import wasmUrl from '@ffmpeg/core/wasm?url';
import { InputError } from '../../formats/problem';
import type { AudioTask, FfmpegReply, FfmpegRequest, VideoTask } from './ffmpeg.worker';

/** A task that is about to finish is cheaper to wait for than a new worker. */
const GRACE_MS = 60;

async function compile(): Promise<WebAssembly.Module> {
  const response = await fetch(wasmUrl);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response.headers.get('Content-Type') === 'application/wasm'
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

function unavailable(cause: unknown): InputError {
  return new InputError(
    'This video needs the WebAssembly decoder, which could not be loaded. Check the connection to the ' +
      'server of this page, and that the browser allows WebAssembly; then play or seek to try again.',
    { cause },
  );
}

/** Runs FFmpeg, one task at a time, in a worker of its own: a task can be stopped only by ending that worker. */
export class FfmpegRunner {
  private module: WebAssembly.Module | undefined;
  private worker: Worker | undefined;
  private previous: Promise<unknown> = Promise.resolve();

  constructor(private readonly onLoading: (isLoading: boolean) => void) {}

  /** Resolves when the task has ended, whether it finished, crashed or was stopped. */
  run(
    task: VideoTask | AudioTask,
    onReply: (reply: FfmpegReply) => void,
    signal?: AbortSignal,
  ): Promise<void> {
    const running = this.previous.then(async () => {
      this.module ??= await this.load();
      if (!signal?.aborted) await this.send({ ...task, module: this.module }, onReply, signal);
    });
    this.previous = running.catch(() => undefined);
    return running;
  }

  private async load(): Promise<WebAssembly.Module> {
    this.onLoading(true);
    try {
      return await compile();
    } catch (error) {
      throw unavailable(error);
    } finally {
      this.onLoading(false);
    }
  }

  private send(request: FfmpegRequest, onReply: (reply: FfmpegReply) => void, signal?: AbortSignal) {
    const worker = (this.worker ??= new Worker(new URL('./ffmpeg.worker.ts', import.meta.url), {
      type: 'module',
    }));
    const listening = new AbortController();
    const options = { signal: listening.signal };
    let grace: ReturnType<typeof setTimeout> | undefined;
    return new Promise<void>((resolve, reject) => {
      const discard = () => {
        worker.terminate();
        this.worker = undefined;
      };
      const onMessage = ({ data }: MessageEvent<FfmpegReply>) => {
        if (!signal?.aborted) onReply(data);
        if (data.kind === 'done' || data.kind === 'crashed') resolve();
      };
      const onError = (event: ErrorEvent) => {
        event.preventDefault();
        discard();
        reject(unavailable(event));
      };
      signal?.addEventListener(
        'abort',
        () => (grace = setTimeout(() => resolve(discard()), GRACE_MS)),
        options,
      );
      worker.addEventListener('message', onMessage, options);
      worker.addEventListener('error', onError, options);
      worker.postMessage(request, [request.input.buffer]);
    }).finally(() => {
      clearTimeout(grace);
      listening.abort();
    });
  }
}
