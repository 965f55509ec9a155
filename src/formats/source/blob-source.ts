import { InputError } from '../problem';
import type { ByteSource } from './byte-source';

const CHUNK_BYTES = 4 * 1024 ** 2;

/** One buffer handed back to the browser again and again reads three times as fast as fresh chunks. */
async function* chunksOf(blob: Blob): AsyncGenerator<Uint8Array> {
  let reader: ReadableStreamBYOBReader;
  try {
    reader = blob.stream().getReader({ mode: 'byob' });
  } catch {
    for (let offset = 0; offset < blob.size; offset += CHUNK_BYTES) {
      yield new Uint8Array(await blob.slice(offset, offset + CHUNK_BYTES).arrayBuffer());
    }
    return;
  }
  try {
    for (let buffer = new ArrayBuffer(CHUNK_BYTES); ;) {
      const { done, value } = await reader.read(new Uint8Array(buffer));
      if (done) return;
      yield value;
      buffer = value.buffer;
    }
  } finally {
    reader.cancel().catch(() => undefined);
  }
}

export function blobSource(name: string, blob: Blob): ByteSource {
  const unreadable = (cause: unknown) =>
    new InputError(
      `${name} cannot be read. It may be a folder, or have been moved or changed; open it again.`,
      {
        cause,
      },
    );
  return {
    name,
    size: blob.size,
    async read(offset, length) {
      try {
        return new Uint8Array(await blob.slice(offset, offset + length).arrayBuffer());
      } catch (error) {
        throw unreadable(error);
      }
    },
    async *scan(offset, signal) {
      try {
        for await (const chunk of chunksOf(offset === 0 ? blob : blob.slice(offset))) {
          signal?.throwIfAborted();
          yield chunk;
        }
      } catch (error) {
        throw signal?.aborted ? error : unreadable(error);
      }
    },
  };
}
