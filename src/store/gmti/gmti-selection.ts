import { create } from 'zustand';
import { viewOf } from '../../formats/bytes';
import type { Fields } from '../../formats/gmti/layout';
import { type SegmentView, viewSegment } from '../../formats/gmti/segment-view';
import { SEGMENT_HEADER_BYTES } from '../../formats/gmti/segments';
import { messageOf } from '../../formats/problem';
import type { ByteSource } from '../../formats/source/byte-source';
import { openSource } from '../../formats/source/open-source';
import type { GmtiFile } from '../../mission/gmti/gmti-file';
import { sourceOf, useGmti } from './gmti';
import { notify } from '../notices';

/** A segment in a file, or one target report of it. */
export interface GmtiPick {
  file: GmtiFile;
  offset: number;
  size: number;
  /** An index into the file's `headers`. */
  header: number;
  /** NaN where it is not known. */
  utc: number;
  /** For a dwell: its row, and the number of the record that was picked, if one was. */
  dwell?: number;
  record?: number;
}

export interface GmtiSelection extends Omit<GmtiPick, 'header'> {
  header: Fields;
  type: number;
  body: Uint8Array;
  /** Null for a segment that was skipped. */
  view: SegmentView | null;
}

export const useGmtiSelection = create<GmtiSelection | null>(() => null);

const openSources = new WeakMap<GmtiFile, ByteSource>();
let latest: GmtiPick | null = null;

/** The bytes of an open file, as far as it has been indexed. */
export async function bytesOf(file: GmtiFile): Promise<ByteSource> {
  const open = openSources.get(file);
  if (open && open.size >= file.summary.bytes) return open;
  const source = await openSource(sourceOf(file)!.spec);
  openSources.set(file, source);
  return source;
}

async function readGmtiSegment(pick: GmtiPick): Promise<GmtiSelection> {
  const bytes = await (await bytesOf(pick.file)).read(pick.offset, pick.size);
  const header = pick.file.headers[pick.header]!;
  const type = bytes[0]!;
  const body = bytes.subarray(SEGMENT_HEADER_BYTES);
  return { ...pick, header, type, body, view: viewSegment({ type, header, body: viewOf(body) }) };
}

export async function selectGmti(pick: GmtiPick | null): Promise<void> {
  latest = pick;
  try {
    const selection = pick && (await readGmtiSegment(pick));
    if (latest === pick) useGmtiSelection.setState(selection, true);
  } catch (error) {
    if (latest === pick) notify('error', `That segment could not be read again. ${messageOf(error)}`);
  }
}

/** A row of a file's `dwells` or `hrrs`. */
export function pickOf(file: GmtiFile, table: GmtiFile['dwells' | 'hrrs'], row: number): GmtiPick {
  const { offset, size, header } = table.columns;
  const dwell = table === file.dwells ? row : undefined;
  return {
    file,
    offset: offset[row]!,
    size: size[row]!,
    header: header[row]!,
    utc: file.utcAt(table, row),
    dwell,
  };
}

useGmti.subscribe(() => {
  if (latest && !sourceOf(latest.file)) void selectGmti(null);
});
