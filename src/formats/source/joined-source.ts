import { concatBytes } from '../bytes';
import type { ByteSource } from './byte-source';

/** Consecutive files, read as one. */
export function joinedSource(name: string, parts: readonly ByteSource[]): ByteSource {
  let size = 0;
  const placed = parts.map((part) => ({ part, start: size, end: (size += part.size) }));
  return {
    name,
    size,
    async read(offset, length, signal) {
      const wanted = placed.filter(({ start, end }) => end > offset && start < offset + length);
      const reads = wanted.map(({ part, start }) => {
        const from = Math.max(offset, start);
        return part.read(from - start, offset + length - from, signal);
      });
      return reads.length === 1 ? reads[0]! : concatBytes(await Promise.all(reads));
    },
    async *scan(offset, signal) {
      for (const { part, start, end } of placed) {
        if (end > offset) yield* part.scan(Math.max(0, offset - start), signal);
      }
    },
  };
}
