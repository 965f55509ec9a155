import { exportMetadata, type MetadataFormat } from '../src/export/metadata-formats';
import type { Selection } from '../src/export/selection';
import { bytesSource } from '../src/formats/source/open-source';
import { indexSource } from '../src/mission/ingest/index-source';

export const missionOf = (bytes: Uint8Array) => indexSource(bytesSource('flight.ts', bytes));

/** Indexes a recording and exports it, as the page and the command line do. */
export async function exportText(format: MetadataFormat, bytes: Uint8Array, part: Partial<Selection> = {}) {
  const selection = { start: -Infinity, end: Infinity, every: 0, ...part };
  return [...(await exportMetadata(format, 'flight.ts', await missionOf(bytes), selection))].join('');
}

export function parseJsonLines(text: string) {
  return text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

/** RFC 4180, as records keyed by the header's titles. */
export function parseCsv(text: string): Record<string, string>[] {
  const rows: string[][] = [[]];
  for (const [, quoted, plain, end] of text
    .replace(/^\uFEFF/, '')
    .matchAll(/(?:"((?:[^"]|"")*)"|([^,\r\n]*))(,|\r\n)/gy)) {
    rows.at(-1)!.push(quoted?.replaceAll('""', '"') ?? plain!);
    if (end !== ',') rows.push([]);
  }
  const [header, ...records] = rows.slice(0, -1);
  return records.map((cells) => Object.fromEntries(cells.map((cell, index) => [header![index], cell])));
}

/** The ST 0102 set of a made-up country, at a level from 1 (unclassified) to 5. */
export const securitySet = (level: number) => ({ 1: level, 2: 2, 3: '//XXX', 12: 2, 13: 'XXX', 22: 12 });
