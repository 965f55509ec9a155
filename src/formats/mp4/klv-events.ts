import { bodiesOf, Fields } from './boxes';

/** KLV in an event message box (MISB ST 1910). */
export interface KlvEvent {
  /** Which of the source's KLV streams it is from. */
  stream: number;
  /** Ticks a second. */
  timescale: number;
  time: bigint;
  /** A version 0 box counts from the segment's first frame; the standard's version 1 from the timeline's start. */
  isRelative: boolean;
  klv: Uint8Array;
}

const SCHEME = /^urn:misb:KLV:bin:1910/i;

export function readKlvEvents(segment: Uint8Array): KlvEvent[] {
  return bodiesOf(segment, 'emsg').flatMap((body) => {
    try {
      return readEvent(new Fields(body)) ?? [];
    } catch {
      // A box that is cut short must not cost the others.
      return [];
    }
  });
}

function readEvent(fields: Fields): KlvEvent | null {
  const isRelative = fields.versionAndFlags().version === 0;
  const readNames = () => ({ scheme: fields.text(), value: fields.text() });
  const namesInFront = isRelative ? readNames() : null;
  const timescale = fields.uint32();
  const time = isRelative ? BigInt(fields.uint32()) : fields.uint64();
  const DURATION_AND_ID_BYTES = 8;
  fields.bytes(DURATION_AND_ID_BYTES);
  const { scheme, value } = namesInFront ?? readNames();
  if (!SCHEME.test(scheme) || timescale === 0) return null;
  return {
    stream: Number(/^KLV(\d{1,2})/.exec(value)?.[1] ?? 0),
    timescale,
    time,
    isRelative,
    klv: fields.rest(),
  };
}
