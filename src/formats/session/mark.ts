import * as v from 'valibot';

const within = (limit: number) => v.pipe(v.number(), v.minValue(-limit), v.maxValue(limit));
const Instant = v.pipe(v.string(), v.isoTimestamp());

const FEWEST_POINTS = { bookmark: 0, point: 1, line: 2, area: 3 };

/** Fields that it does not know are kept, for the release that wrote them. */
export const MarkSchema = v.pipe(
  v.looseObject({
    id: v.pipe(v.string(), v.nonEmpty()),
    kind: v.picklist(['bookmark', 'point', 'line', 'area']),
    name: v.nullish(v.string(), ''),
    note: v.nullish(v.string(), ''),
    /** An area's first point is not repeated. A bookmark has the frame centre, if that was known. */
    coordinates: v.nullish(v.array(v.tuple([within(180), within(90)])), []),
    /** Seconds on the timeline of the session's recording; null for a mark that came from another. */
    time: v.nullish(v.pipe(v.number(), v.finite()), null),
    /** The same moment by the recording's clock. */
    utc: v.nullish(Instant, null),
    modified: v.nullish(Instant, null),
    /** The security banner under which it was made, such as `SECRET//NOFORN`. */
    marking: v.nullish(v.string()),
  }),
  v.check(({ kind, coordinates }) => coordinates.length >= FEWEST_POINTS[kind], 'Too few coordinates'),
);

/** A bookmark in time, or a point, line or area on the ground. */
export type Mark = v.InferOutput<typeof MarkSchema>;

/** Microseconds since 1970. */
export function fromInstant(instant: string): number {
  const belowMilliseconds = /\.\d{3}(\d{1,3})/.exec(instant)?.[1] ?? '';
  return Date.parse(instant) * 1000 + Number(belowMilliseconds.padEnd(3, '0'));
}

const modifiedAt = ({ modified }: Mark) => (modified ? fromInstant(modified) : 0);

/** Of two marks with one id, the one changed later is kept. */
export function mergeMarks(present: readonly Mark[], incoming: readonly Mark[]): Mark[] {
  const merged = new Map(present.map((mark) => [mark.id, mark]));
  for (const mark of incoming) {
    const rival = merged.get(mark.id);
    if (!rival || modifiedAt(mark) > modifiedAt(rival)) merged.set(mark.id, mark);
  }
  return [...merged.values()];
}
