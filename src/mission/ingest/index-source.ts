import { type Container, containerOf } from '../../formats/container';
import { LIMITS } from '../../formats/limits';
import { InputError } from '../../formats/problem';
import type { ByteSource } from '../../formats/source/byte-source';
import { loadGeoid } from '../../geo/geoid';
import { Mission } from '../mission';
import type { MissionUpdate } from '../update';
import { Ingest } from './ingest';
import type { IngestOptions } from './options';

/** This many packets give a fair idea of how many the whole recording holds. */
const FORECAST_SAMPLE_PACKETS = 200_000;
/** How far over the limit a forecast must be to be trusted. The bit rate of video varies widely. */
const FORECAST_MARGINS: Record<Container, number> = { klv: 1.02, mpegts: 2 };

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

/** Refuses as soon as it is plain that the limit will be passed, rather than minutes later. */
function enforcePacketLimit(
  source: ByteSource,
  container: Container,
  packets: number,
  bytesRead: number,
): void {
  const forecast = packets < FORECAST_SAMPLE_PACKETS ? 0 : (packets * source.size) / bytesRead;
  if (Math.max(packets, forecast / FORECAST_MARGINS[container]) <= LIMITS.recordingPackets) return;
  throw new InputError(
    `${source.name} is over the limit of 20 million KLV packets for a recording. Cut it into shorter files.`,
  );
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
    offset += chunk.length;
    enforcePacketLimit(source, container, ingest.indexer.packetCount, offset);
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
