import { isGmti } from '../../formats/gmti/recognise';
import { LIMITS } from '../../formats/limits';
import { InputError } from '../../formats/problem';
import type { ByteSource } from '../../formats/source/byte-source';
import { GmtiIndexer } from './indexer';
import type { GmtiSummary, GmtiUpdate } from './schema';

const HEAD_BYTES = 256 * 1024;
/** Small enough that nothing made from one piece is large or slow. */
const PIECE_BYTES = 64 * 1024;
const BYTES_PER_UPDATE = 4 * 1024 ** 2;

async function checkIsGmti(source: ByteSource): Promise<void> {
  if (source.size > LIMITS.gmtiFileBytes) {
    const limit = LIMITS.gmtiFileBytes / 1024 ** 3;
    throw new InputError(`${source.name} is over the limit of ${limit} GB for a GMTI file. Split it.`);
  }
  if (!isGmti(await source.read(0, HEAD_BYTES))) {
    throw new InputError(`${source.name} is not GMTI: it has no STANAG 4607 packet header. Check the file.`);
  }
}

/** Throws for a file of which nothing at all could be read. */
export function checkHasContent(name: string, { packets, findings }: GmtiSummary): void {
  if (packets === 0)
    throw new InputError(`${name} has no readable GMTI packet. ${findings[0]?.cause ?? ''}`.trim());
}

export async function* piecesOf(
  source: ByteSource,
  offset = 0,
  signal?: AbortSignal,
): AsyncGenerator<Uint8Array> {
  for await (const chunk of source.scan(offset, signal)) {
    for (let at = 0; at < chunk.length; at += PIECE_BYTES) yield chunk.subarray(at, at + PIECE_BYTES);
  }
}

/** Reads on from where `indexer` stands to the end of the source, so it also serves a file that has grown. */
export async function* gmtiUpdates(
  source: ByteSource,
  indexer = new GmtiIndexer(),
  signal?: AbortSignal,
): AsyncGenerator<GmtiUpdate> {
  await checkIsGmti(source);
  let updatedAt = indexer.bytes;
  for await (const piece of piecesOf(source, indexer.bytes, signal)) {
    signal?.throwIfAborted();
    indexer.push(piece);
    if (indexer.isFull) break;
    // Each update costs the page a pass over all rows so far, so they thin out as the file grows.
    if (
      indexer.bytes - updatedAt <
      Math.max(BYTES_PER_UPDATE, Math.min(updatedAt / 4, 16 * BYTES_PER_UPDATE))
    )
      continue;
    updatedAt = indexer.bytes;
    yield indexer.takeUpdate(false);
  }
  yield indexer.takeUpdate(true);
}
