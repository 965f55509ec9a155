import { type RawSegment, SegmentSplitter } from '../../formats/gmti/segment-splitter';
import { type SegmentView, viewSegment } from '../../formats/gmti/segment-view';
import type { ByteSource } from '../../formats/source/byte-source';
import { Calendar, utcOf } from './calendar';
import { piecesOf } from './read-source';

export interface DatedSegment {
  raw: RawSegment;
  /** Null for one that is skipped. */
  view: SegmentView | null;
  /** Microseconds since 1970. Null for a segment with no time of its own, or a file with no date. */
  utc: number | null;
}

/** Every segment in file order. `days` comes from an earlier pass, since a date may follow what it dates. */
export async function* datedSegments(
  source: ByteSource,
  days: readonly number[],
): AsyncGenerator<DatedSegment> {
  const calendar = new Calendar();
  const ready: DatedSegment[] = [];
  const splitter = new SegmentSplitter((passing) => {
    const { buffer, byteOffset, byteLength } = passing.body;
    const raw = { ...passing, body: new DataView(buffer.slice(byteOffset, byteOffset + byteLength)) };
    const view = viewSegment(raw);
    const utc = utcOf(days, calendar.stamp(raw.header, view));
    ready.push({ raw, view, utc: view?.definition.timeId && !Number.isNaN(utc) ? utc : null });
  });
  for await (const piece of piecesOf(source)) {
    splitter.push(piece);
    yield* ready.splice(0);
  }
  splitter.drain();
  yield* ready;
}
