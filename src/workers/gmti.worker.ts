import { expose, transfer } from 'comlink';
import { PACKET_HEADER_BYTES } from '../formats/gmti/segments';
import { InputError } from '../formats/problem';
import type { SourceSpec } from '../formats/source/byte-source';
import { openSource } from '../formats/source/open-source';
import { hasChangedSize } from '../formats/source/size-change';
import { GmtiIndexer } from '../mission/gmti/indexer';
import { gmtiUpdates } from '../mission/gmti/read-source';
import type { GmtiUpdate } from '../mission/gmti/schema';
import { buffersOf } from '../mission/update';

/** `size` is the file's as it is now. */
export type OnGmtiUpdate = (update: GmtiUpdate, size: number) => Promise<void> | void;

interface Reading {
  indexer: GmtiIndexer;
  stop: AbortController;
}

const readings = new Map<number, Reading>();

const api = {
  /** Reads a file to its end. Called again with the same `id`, it reads what the file has gained since. */
  async read(id: number, spec: SourceSpec, mayGrow: boolean, onUpdate: OnGmtiUpdate): Promise<void> {
    const reading = readings.get(id) ?? { indexer: new GmtiIndexer(), stop: new AbortController() };
    const { indexer, stop } = reading;
    if (indexer.isFull) return;
    if (
      readings.has(id) &&
      spec.kind === 'url' &&
      !(await hasChangedSize(spec.url, indexer.bytes, stop.signal))
    )
      return;
    readings.set(id, reading);

    const source = await openSource(spec, stop.signal);
    if (source.size < indexer.bytes) throw new InputError(`${spec.name} has become shorter. Open it again.`);
    if (source.size === indexer.bytes && source.size > 0) return;
    if (mayGrow && source.size < PACKET_HEADER_BYTES) return;
    for await (const update of gmtiUpdates(source, indexer, stop.signal)) {
      const { dwells, reports, locations, hrrs } = update;
      await onUpdate(transfer(update, buffersOf([dwells, reports, locations, hrrs])), source.size);
    }
  },

  forget(id: number): void {
    readings.get(id)?.stop.abort();
    readings.delete(id);
  },
};

export type GmtiApi = typeof api;

expose(api);
