import { toHex } from '../../formats/bytes';
import type { SegmentView } from '../../formats/gmti/segment-view';
import { SEGMENT_OF_TYPE, type SegmentKind, undefinedKind } from '../../formats/gmti/segments';
import { targetPosition } from '../../mission/gmti/target-position';
import type { DatedSegment } from '../../mission/gmti/dated-segments';
import { roundPosition } from '../feature';
import { isoTime } from '../iso-time';

const RECORD_LISTS: Partial<Record<SegmentKind, string>> = {
  dwell: 'targets',
  hrr: 'scatterers',
  'processing-history': 'records',
};

function recordOf(view: SegmentView, index: number): object {
  const fields = view.record(index);
  if (view.definition.kind !== 'dwell') return fields;
  const position = targetPosition(view, index);
  return {
    position: position && roundPosition(position),
    radialVelocity: fields['D32.7'] ?? null,
    ...fields,
  };
}

/** One line, in pieces: a range-Doppler map can have millions of records. */
export function* segmentLine({ raw, view, utc }: DatedSegment): Generator<string> {
  const packet = { P1: raw.header.P1, P2: raw.packetSize, ...raw.header };
  if (!view) {
    const { type, body } = raw;
    const segment = SEGMENT_OF_TYPE.has(type) ? 'unreadable' : undefinedKind(type);
    const hex = toHex(new Uint8Array(body.buffer, body.byteOffset, body.byteLength));
    return yield `${JSON.stringify({ segment, time: null, packet, fields: { S1: type }, hex })}\n`;
  }
  const { kind } = view.definition;
  const start = JSON.stringify({ segment: kind, time: isoTime(utc), packet, fields: view.fields() });
  const list = RECORD_LISTS[kind];
  if (!list) return yield `${start}\n`;
  yield `${start.slice(0, -1)},"${list}":[`;
  for (let i = 0; i < view.recordCount; i++) yield (i > 0 ? ',' : '') + JSON.stringify(recordOf(view, i));
  yield ']}\n';
}
