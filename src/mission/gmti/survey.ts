import type { Fields } from '../../formats/gmti/layout';
import { InputError } from '../../formats/problem';
import type { ByteSource } from '../../formats/source/byte-source';
import { GmtiIndexer } from './indexer';
import { TOO_MANY_REPORTS } from './problems';
import { checkHasContent, gmtiUpdates } from './read-source';
import type { GmtiSummary } from './schema';

export interface GmtiSurvey extends GmtiSummary {
  /** Each different packet header. */
  headers: Fields[];
  /** The first and last dwell's UTC in microseconds; null with no dwell or no date. */
  span: [start: number, end: number] | null;
}

/** Reads a whole file and keeps only what is true of all of it, such as its dates and its marking. */
export async function surveyGmti(source: ByteSource): Promise<GmtiSurvey> {
  const indexer = new GmtiIndexer();
  const headers: Fields[] = [];
  const earliest: number[] = [];
  const latest: number[] = [];
  let summary!: GmtiSummary;
  for await (const update of gmtiUpdates(source, indexer)) {
    for (const header of update.headers) headers.push(header);
    const { day, milliseconds } = update.dwells.columns;
    day.forEach((index, row) => {
      earliest[index] = Math.min(earliest[index] ?? Infinity, milliseconds[row]!);
      latest[index] = Math.max(latest[index] ?? 0, milliseconds[row]!);
    });
    summary = update.summary;
  }
  checkHasContent(source.name, summary);
  if (indexer.isFull) throw new InputError(`${source.name}: ${TOO_MANY_REPORTS.cause} Split it.`);

  const times = [earliest, latest]
    .flatMap((ends) => ends.map((milliseconds, day) => summary.days[day]! + milliseconds * 1000))
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  return { ...summary, headers, span: times.length > 0 ? [times[0]!, times.at(-1)!] : null };
}
