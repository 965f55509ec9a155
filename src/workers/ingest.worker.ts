import { expose, transfer } from 'comlink';
import type { SourceSpec } from '../formats/source/byte-source';
import { openSource } from '../formats/source/open-source';
import { loadGeoid } from '../geo/geoid';
import type { Frame } from '../mission/frame';
import { type IndexProgress, indexUpdates } from '../mission/ingest/index-source';
import { Ingest } from '../mission/ingest/ingest';
import { planLookAhead } from '../mission/ingest/look-ahead';
import type { IngestChoices } from '../mission/ingest/options';
import { recordingOrder } from '../mission/ingest/recording-order';
import { indexWithSidecar } from '../mission/ingest/sidecar';
import { buffersOf, type MissionUpdate } from '../mission/update';

const LONGEST_UPDATE_INTERVAL_MS = 250;
/** A feed keeps a longer hole than a recording does, since time passes while segments are missing. */
const LONGEST_FEED_GAP_SECONDS = 60;

export interface RecordingSpec {
  source: SourceSpec;
  /** Bare KLV for a video that has none. */
  sidecar: SourceSpec | null;
  choices: IngestChoices;
}

const moved = <T>(value: T) => transfer(value, buffersOf(value));

/** Often at first, so that the first frame shows at once; then seldom. */
function paceOfUpdates(): () => boolean {
  const started = performance.now();
  let last = started;
  return () => {
    const now = performance.now();
    const isDue = now - last >= Math.min(LONGEST_UPDATE_INTERVAL_MS, (last - started) / 4);
    if (isDue) last = now;
    return isDue;
  };
}

let lookAhead: AsyncGenerator<IndexProgress> | null = null;
let feed: Promise<Ingest>;

const api = {
  isAlive: () => true,

  async order(parts: SourceSpec[]): Promise<number[]> {
    return recordingOrder(await Promise.all(parts.map((part) => openSource(part))));
  },

  /** Reading waits for `onProgress`, so that the page can hold it back. */
  async index(
    spec: RecordingSpec,
    onProgress: (progress: IndexProgress) => Promise<void> | void,
  ): Promise<void> {
    const source = await openSource(spec.source);
    const options = { ...spec.choices, wantsUpdate: paceOfUpdates() };
    const updates = spec.sidecar
      ? indexWithSidecar(source, await openSource(spec.sidecar), options)
      : indexUpdates(source, options);
    for await (const progress of updates) await onProgress(moved(progress));
  },

  /** Starts to index the part around `time`, past `known`. Returns whether its times are estimates. */
  async startLookAhead(spec: RecordingSpec, known: Frame, time: number): Promise<boolean> {
    await lookAhead?.return(undefined);
    const source = await openSource(spec.source);
    const { isEstimated, ...start } = await planLookAhead(source, known, time);
    lookAhead = indexUpdates(source, {
      ...spec.choices,
      ...start,
      videoPid: known.pid,
      wantsUpdate: () => true,
    });
    return isEstimated;
  },

  async continueLookAhead(): Promise<MissionUpdate> {
    const progress: IndexProgress = (await lookAhead!.next()).value;
    return moved(progress.update);
  },

  startFeed(startTime: number): void {
    const options = { startTime: () => startTime, longestGap: LONGEST_FEED_GAP_SECONDS };
    feed = loadGeoid().then((geoid) => new Ingest(geoid, options));
  },

  async pushFeed(bytes: Uint8Array): Promise<MissionUpdate> {
    const ingest = await feed;
    ingest.push(bytes);
    ingest.catchUp();
    return moved(ingest.takeUpdate());
  },

  async finishFeed(): Promise<MissionUpdate> {
    const ingest = await feed;
    ingest.finish();
    return moved(ingest.takeUpdate());
  },
};

export type IngestApi = typeof api;

expose(api);
// Nothing can be indexed without it, so it loads while the source is being opened.
loadGeoid().catch(() => undefined);
