import wasmUrl from '@ffmpeg/core/wasm?url';
import { InputError } from '../../formats/problem';
import type { FfmpegStart } from '../../workers/decode/ffmpeg.worker';

const UNAVAILABLE =
  'This video needs the WebAssembly decoder, which could not be loaded. Check the connection to the server ' +
  'of this page, and that the browser allows WebAssembly; then play or seek to try again.';

/** It is 32 MB, so it is fetched on first need and then serves every worker and recording. */
let compiled: Promise<WebAssembly.Module> | null = null;

async function compile(): Promise<WebAssembly.Module> {
  const response = await fetch(wasmUrl);
  return response.headers.get('Content-Type') === 'application/wasm'
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

/** Owns the worker in which FFmpeg runs. The decode worker speaks to it directly, through a port. */
export class FallbackWorker {
  private worker: Worker | null = null;

  async start(port: MessagePort): Promise<void> {
    this.stop();
    const worker = new Worker(new URL('../../workers/decode/ffmpeg.worker.ts', import.meta.url), {
      type: 'module',
    });
    this.worker = worker;
    const isReady = new Promise<boolean>((resolve) => {
      worker.onmessage = ({ data }) => resolve(data === 'ready');
      worker.onerror = (event) => {
        event.preventDefault();
        resolve(false);
      };
    });
    const module = await (compiled ??= compile()).catch(() => (compiled = null));
    if (module) worker.postMessage({ module, port } satisfies FfmpegStart, [port]);
    if (module && (await isReady)) return;
    worker.terminate();
    throw new InputError(UNAVAILABLE);
  }

  stop(): void {
    this.worker?.terminate();
    this.worker = null;
  }
}
