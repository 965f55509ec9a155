import type { ByteSource } from '../../formats/source/byte-source';
import { bytesSource } from '../../formats/source/open-source';
import { indexSource } from './index-source';

const SAMPLE_BYTES = 2 * 1024 ** 2;

async function startUtcOf(source: ByteSource): Promise<number | null> {
  try {
    const mission = await indexSource(bytesSource(source.name, await source.read(0, SAMPLE_BYTES)));
    return mission.utcAt(mission.start);
  } catch {
    // What is wrong with it is reported when it is read in earnest.
    return null;
  }
}

/** The indexes of a recording's parts in playing order: by their clocks if all have one, else by name. */
export async function recordingOrder(parts: readonly ByteSource[]): Promise<number[]> {
  const starts: (number | null)[] = [];
  for (const part of parts) starts.push(await startUtcOf(part));
  const byClock = (a: number, b: number) => (starts.includes(null) ? 0 : starts[a]! - starts[b]!);
  const byName = (a: number, b: number) =>
    parts[a]!.name.localeCompare(parts[b]!.name, 'en', { numeric: true });
  return [...parts.keys()].sort((a, b) => byClock(a, b) || byName(a, b));
}
