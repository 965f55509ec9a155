import { containerOf } from '../../formats/container';
import type { ByteSource } from '../../formats/source/byte-source';
import { loadGeoid } from '../../geo/geoid';
import { Mission } from '../mission';
import type { MissionUpdate } from '../update';
import { Ingest } from './ingest';
import type { IngestOptions } from './options';

export interface IndexProgress {
  update: MissionUpdate;
  /** Where in the source reading has got to. */
  offset: number;
}

export interface IndexOptions extends IngestOptions {
  signal?: AbortSignal;
  /** Asked after each chunk. Few updates make for large blocks, which take less memory. */
  wantsUpdate?: () => boolean;
}

/** Reads a source to its end, and gives what it finds as it goes. The last update is `complete`. */
export async function* indexUpdates(
  source: ByteSource,
  options: IndexOptions = {},
): AsyncGenerator<IndexProgress> {
  const [geoid, container] = await Promise.all([loadGeoid(), containerOf(source, options.signal)]);
  const ingest = new Ingest(geoid, options, container);
  let offset = options.startOffset ?? 0;
  for await (const chunk of source.scan(offset, options.signal)) {
    ingest.push(chunk);
    ingest.indexer.enforcePacketLimit();
    offset += chunk.length;
    if (offset < source.size && options.wantsUpdate?.()) yield { update: ingest.takeUpdate(), offset };
  }
  ingest.finish();
  yield { update: ingest.takeUpdate(), offset };
}

export async function indexSource(source: ByteSource, options: IndexOptions = {}): Promise<Mission> {
  const mission = new Mission();
  for await (const { update } of indexUpdates(source, options)) mission.apply(update);
  return mission;
}
