import { access, constants, open, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { InputError } from '../formats/problem';
import type { ByteSource } from '../formats/source/byte-source';
import { reasonOf } from './system-error';

const SCAN_BYTES = 1024 ** 2;

/** Refuses, in plain words, a path that is not a file that can be read. */
export async function openFileSource(path: string): Promise<ByteSource> {
  const size = await readableSize(path);
  return {
    name: basename(path),
    size,
    read: (offset, length) => readPiece(path, offset, Math.max(0, Math.min(length, size - offset))),
    scan: (offset, signal) => scanFile(path, offset, size, signal),
  };
}

/** What other commands take in place of a file. */
function notAPath(name: string): string | undefined {
  if (name === '-') return 'standard input is not read. Save its bytes to a file first';
  if (/^(udp|rtp):\/\//i.test(name)) return 'it is a feed. Watch it with "groundtrack stream"';
  if (/^https?:\/\//i.test(name))
    return 'it is an address. Download the file, or paste the address into the page';
  return undefined;
}

async function readableSize(path: string): Promise<number> {
  const refusal = (reason: string) => new InputError(`Cannot read ${path}: ${reason}.`);
  const stats = await access(path, constants.R_OK)
    .then(() => stat(path))
    .catch((error: unknown) => Promise.reject(refusal(notAPath(path) ?? reasonOf(error))));
  if (stats.isDirectory()) throw refusal('it is a folder. Name the files in it');
  if (!stats.isFile()) throw refusal('it is a pipe or a device. Save its bytes to a file first');
  return stats.size;
}

async function readPiece(path: string, offset: number, length: number): Promise<Uint8Array<ArrayBuffer>> {
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read(new Uint8Array(length), 0, length, offset);
    return buffer.subarray(0, bytesRead);
  } finally {
    await file.close();
  }
}

/** Two buffers take turns, so that the disk fills one while the caller works on the other. */
async function* scanFile(path: string, start: number, end: number, signal?: AbortSignal) {
  const file = await open(path);
  const buffers = [new Uint8Array(SCAN_BYTES), new Uint8Array(SCAN_BYTES)];
  const readAt = (offset: number) =>
    file.read(buffers.reverse()[0]!, 0, Math.max(0, Math.min(SCAN_BYTES, end - offset)), offset);
  try {
    for (let offset = start, chunk = await readAt(offset); chunk.bytesRead > 0;) {
      signal?.throwIfAborted();
      offset += chunk.bytesRead;
      const next = readAt(offset);
      // A failure is thrown where it is awaited; until then it must not count as unhandled.
      next.catch(() => undefined);
      yield chunk.buffer.subarray(0, chunk.bytesRead);
      chunk = await next;
    }
  } finally {
    await file.close();
  }
}
