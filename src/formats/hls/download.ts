import { concatBytes } from '../bytes';
import { InputError } from '../problem';
import { describeStatus, describeUnreachable } from '../source/http-failure';
import type { Resource } from './playlist';

/** No segment, key or playlist is this large; an address that leads to an endless stream is. */
const LARGEST_BYTES = 256 * 1024 ** 2;
const PARTIAL_CONTENT = 206;

export class DownloadError extends InputError {
  /** `status` is null where there was no answer, or not a whole one. */
  constructor(
    message: string,
    readonly status: number | null = null,
  ) {
    super(message);
  }
}

export interface Patience {
  signal: AbortSignal;
  /** How long the server may send nothing. */
  silentSeconds: number;
}

/** `url` in the result is where redirects led. */
export async function download(
  { url, range }: Pick<Resource, 'url' | 'range'>,
  { signal, silentSeconds }: Patience,
  cache: RequestCache = 'default',
): Promise<{ bytes: Uint8Array<ArrayBuffer>; url: string }> {
  signal.throwIfAborted();
  const request = new AbortController();
  const abort = () => request.abort();
  let timer = setTimeout(abort, silentSeconds * 1000);
  const onProgress = () => {
    clearTimeout(timer);
    timer = setTimeout(abort, silentSeconds * 1000);
  };
  signal.addEventListener('abort', abort);
  let response: Response | undefined;
  try {
    const headers = range ? { Range: `bytes=${range[0]}-${range[1] - 1}` } : undefined;
    response = await fetch(url, { headers, cache, signal: request.signal });
    if (!response.ok) throw new DownloadError(describeStatus(url, response.status), response.status);
    const bytes = await readBody(response, onProgress);
    const ignoredRange = range && response.status !== PARTIAL_CONTENT;
    return { bytes: ignoredRange ? bytes.slice(...range) : bytes, url: response.url || url };
  } catch (error) {
    signal.throwIfAborted();
    if (error instanceof InputError) throw error;
    if (request.signal.aborted)
      throw new DownloadError(`The server sent nothing for ${Math.round(silentSeconds)} s of ${url}.`);
    throw new DownloadError(
      response ? `The connection broke in the middle of ${url}.` : describeUnreachable(url),
    );
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', abort);
    abort();
  }
}

async function readBody({ body, url }: Response, onProgress: () => void): Promise<Uint8Array<ArrayBuffer>> {
  const reader = body?.getReader();
  const chunks: Uint8Array[] = [];
  let length = 0;
  for (let chunk; (chunk = (await reader?.read())?.value); onProgress()) {
    chunks.push(chunk);
    length += chunk.length;
    if (length > LARGEST_BYTES) throw new InputError(`${url} is over the limit of 256 MB for one segment.`);
  }
  return concatBytes(chunks);
}
