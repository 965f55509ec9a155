import { type Loader, type LoaderCallbacks, type LoaderContext, LoadStats } from 'hls.js';
import { messageOf } from '../../../formats/problem';

/** A loader class for hls.js that takes its answers from a function instead of the network. */
export function localLoader<Context extends LoaderContext>(
  answer: (context: Context) => Promise<string | ArrayBuffer>,
): new () => Loader<Context> {
  return class {
    context: Context | null = null;
    readonly stats = new LoadStats();
    private callbacks: LoaderCallbacks<Context> | null = null;

    load(context: Context, _config: unknown, callbacks: LoaderCallbacks<Context>): void {
      const { stats } = this;
      this.context = context;
      this.callbacks = callbacks;
      stats.loading.start = performance.now();
      answer(context).then(
        (data) => {
          stats.loading.first = stats.loading.end = performance.now();
          stats.loaded = stats.total = typeof data === 'string' ? data.length : data.byteLength;
          this.callbacks?.onProgress?.(stats, context, data, null);
          this.callbacks?.onSuccess({ url: context.url, data, code: 200 }, stats, context, null);
        },
        (error: unknown) =>
          this.callbacks?.onError({ code: 500, text: messageOf(error) }, context, null, stats),
      );
    }

    abort(): void {
      const { callbacks, context } = this;
      this.destroy();
      this.stats.aborted = true;
      if (context) callbacks?.onAbort?.(this.stats, context, null);
    }

    destroy(): void {
      this.callbacks = null;
    }
  };
}
