import { InputError } from '../problem';
import { blobSource } from './blob-source';
import type { ByteSource } from './byte-source';
import { describeStatus, describeUnreachable } from './http-failure';

const HEAD_BYTES = 256 * 1024;
const LARGEST_REQUEST_BYTES = 8 * 1024 ** 2;
/** A server that ignores Range can still give us a file small enough to hold. */
const LARGEST_WHOLE_DOWNLOAD_BYTES = 32 * 1024 ** 2;
/** A first request that fails is mostly a mistake, and the user is waiting to hear. */
const OPENING_RETRY_DELAYS_MS = [200, 500];
const READING_RETRY_DELAYS_MS = [200, 500, 1000, 2000, 4000, 8000];
const SILENCE_TIMEOUT_MS = 20_000;

interface Answer {
  partial: boolean;
  body: Blob;
  /** The size of the whole file, where the server lets us see it. */
  size: number | null;
}

class PassingFailure extends InputError {}

function noRangeSupport(url: string): InputError {
  return new InputError(
    `The server of ${url} does not support Range requests, which are needed to play a recording without loading it whole. Enable them, or download the file and drop it here.`,
  );
}

async function readBody(url: string, response: Response, onProgress: () => void): Promise<Blob> {
  const parts: Uint8Array<ArrayBuffer>[] = [];
  const reader = response.body?.getReader();
  let received = 0;
  for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
    onProgress();
    parts.push(part.value);
    received += part.value.length;
    if (received > LARGEST_WHOLE_DOWNLOAD_BYTES && response.status !== 206) throw noRangeSupport(url);
  }
  return new Blob(parts);
}

async function requestOnce(url: string, start: number, end: number, signal?: AbortSignal): Promise<Answer> {
  const request = new AbortController();
  const abort = () => request.abort();
  let silence = setTimeout(abort, SILENCE_TIMEOUT_MS);
  const onProgress = () => {
    clearTimeout(silence);
    silence = setTimeout(abort, SILENCE_TIMEOUT_MS);
  };
  signal?.addEventListener('abort', abort);
  try {
    const headers = { Range: `bytes=${start}-${end - 1}` };
    const response = await fetch(url, { headers, cache: 'no-store', signal: request.signal });
    const { status } = response;
    if (status === 416) return { partial: true, body: new Blob(), size: start };
    if (status >= 500 || status === 408 || status === 429)
      throw new PassingFailure(describeStatus(url, status));
    if (!response.ok) throw new InputError(describeStatus(url, status));
    const size = /\/(\d+)$/.exec(response.headers.get('Content-Range') ?? '')?.[1];
    const body = await readBody(url, response, onProgress);
    return { partial: status === 206, body, size: size ? Number(size) : null };
  } catch (error) {
    signal?.throwIfAborted();
    throw error instanceof InputError
      ? error
      : new PassingFailure(describeUnreachable(url), { cause: error });
  } finally {
    clearTimeout(silence);
    signal?.removeEventListener('abort', abort);
    abort();
  }
}

async function withRetries<T>(attempt: () => Promise<T>, delays: number[], signal?: AbortSignal): Promise<T> {
  for (const delay of delays) {
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof PassingFailure)) throw error;
    }
    await new Promise((resolve) => setTimeout(resolve, delay));
    signal?.throwIfAborted();
  }
  return attempt();
}

/** Across origins Content-Range is hidden unless the server exposes it, but Content-Length never is. */
async function sizeByHeadRequest(url: string, signal?: AbortSignal): Promise<number> {
  const response = await fetch(url, { method: 'HEAD', cache: 'no-store', signal }).catch(() => null);
  const size = response?.ok ? Number(response.headers.get('Content-Length')) : 0;
  if (size > 0) return size;
  throw new InputError(
    `The server does not reveal the size of ${url}. It must send Access-Control-Expose-Headers: Content-Range (CORS).`,
  );
}

export async function urlSource(name: string, url: string, signal?: AbortSignal): Promise<ByteSource> {
  const head = await withRetries(
    () => requestOnce(url, 0, HEAD_BYTES, signal),
    OPENING_RETRY_DELAYS_MS,
    signal,
  );
  if (!head.partial) return blobSource(name, head.body);
  const size =
    head.size ?? (head.body.size < HEAD_BYTES ? head.body.size : await sizeByHeadRequest(url, signal));

  async function read(offset: number, length: number, signal?: AbortSignal) {
    const end = Math.min(size, offset + length);
    const parts = [head.body.slice(offset, end)];
    // Some servers give less than was asked for.
    for (let at = offset + parts[0]!.size; at < end; at += parts.at(-1)!.size) {
      const answer = await withRetries(
        () => requestOnce(url, at, end, signal),
        READING_RETRY_DELAYS_MS,
        signal,
      );
      if (!answer.partial) throw noRangeSupport(url);
      if (answer.body.size === 0) throw new InputError(`${url} has become shorter. Open it again.`);
      parts.push(answer.body);
    }
    return new Uint8Array(await new Blob(parts).arrayBuffer());
  }

  async function* scan(offset: number, signal?: AbortSignal) {
    // Small requests first, so that the first frame does not wait for a large one.
    for (
      let at = offset, length = HEAD_BYTES;
      at < size;
      length = Math.min(2 * length, LARGEST_REQUEST_BYTES)
    ) {
      yield await read(at, length, signal);
      at += length;
    }
  }

  return { name, size, read, scan };
}
