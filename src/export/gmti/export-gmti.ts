import type { ByteSource } from '../../formats/source/byte-source';
import type { Finding } from '../../mission/findings';
import { type DatedSegment, datedSegments } from '../../mission/gmti/dated-segments';
import { exerciseLabels, gmtiMarking } from '../../mission/gmti/marking';
import { surveyGmti } from '../../mission/gmti/survey';
import { markingText } from '../../mission/marking';
import { csvText } from '../csv';
import type { Heading } from '../feature';
import { geoJsonText } from '../geojson';
import { segmentLine } from './segment-line';
import { REPORT_HEADER, reportFeatures, reportRow, reportsOf } from './reports';
import { kmlText } from '../kml';

export type GmtiFormat = 'jsonl' | 'csv' | 'geojson' | 'kml';

export interface GmtiExportOptions {
  /** The date for a file that tells none: UTC in microseconds at its midnight. */
  assumedMidnight?: number;
  /** Leaves out the segments whose own UTC is not within these. */
  span?: [start: number, end: number];
  /** Called before any text is given. */
  onFindings?(findings: Finding[]): void;
}

const KML_COLOR = '#b79bff';
const CHUNK_CHARACTERS = 64 * 1024;

/**
 * Feeds a writer that pulls its items from a source that must be awaited. It relies on the writer giving text
 * after each item, so that it is resumed only while an item is waiting.
 */
async function* written<Item>(
  segments: AsyncIterable<DatedSegment>,
  itemsOf: (segment: DatedSegment) => Item[],
  write: (items: Iterable<Item>) => Generator<string>,
): AsyncGenerator<string> {
  let waiting: Item[] = [];
  const writer = write(
    (function* () {
      while (waiting.length > 0) yield waiting.pop()!;
    })(),
  );
  let text = '';
  for await (const segment of segments) {
    waiting = itemsOf(segment).reverse();
    while (waiting.length > 0) text += writer.next().value;
    if (text.length < CHUNK_CHARACTERS) continue;
    yield text;
    text = '';
  }
  yield text + [...writer].join('');
}

async function* jsonLines(segments: AsyncIterable<DatedSegment>): AsyncGenerator<string> {
  let text = '';
  for await (const segment of segments) {
    for (const piece of segmentLine(segment)) {
      text += piece;
      if (text.length < CHUNK_CHARACTERS) continue;
      yield text;
      text = '';
    }
  }
  yield text;
}

function textOf(segments: AsyncIterable<DatedSegment>, format: GmtiFormat, heading: Heading) {
  const featuresOf = (segment: DatedSegment) => reportsOf(segment).flatMap(reportFeatures);
  const rowsOf = (segment: DatedSegment) =>
    reportsOf(segment).map((report) => reportRow(report, heading.marking));
  switch (format) {
    case 'jsonl':
      return jsonLines(segments);
    case 'csv':
      return written(segments, rowsOf, (rows) => csvText(REPORT_HEADER, rows));
    case 'geojson':
      return written(segments, featuresOf, (features) => geoJsonText(heading, features));
    case 'kml':
      return written(segments, featuresOf, (features) =>
        kmlText(heading, [{ name: 'GMTI reports', color: KML_COLOR, features }]),
      );
  }
}

async function* within(segments: AsyncIterable<DatedSegment>, [start, end]: [number, number]) {
  for await (const segment of segments) {
    if (segment.utc === null || (segment.utc >= start && segment.utc <= end)) yield segment;
  }
}

/**
 * JSON Lines has every segment, and the other formats one entry for each target report, all in file order.
 * The file is read twice and never held: the marking comes first in the output, and a date may come last in the file.
 */
export async function* exportGmti(
  source: ByteSource,
  format: GmtiFormat,
  { assumedMidnight = NaN, span, onFindings }: GmtiExportOptions = {},
): AsyncGenerator<string> {
  const { days, headers, findings } = await surveyGmti(source);
  onFindings?.(findings);
  const marking = [markingText(gmtiMarking(headers)), ...exerciseLabels(headers)].join(' - ');
  const midnights = days.map((day) => (Number.isNaN(day) ? assumedMidnight : day));
  const segments = datedSegments(source, midnights);
  yield* textOf(span ? within(segments, span) : segments, format, { name: source.name, marking });
}
