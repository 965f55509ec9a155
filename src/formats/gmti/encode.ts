import { concatBytes, viewOf } from '../bytes';
import { type Field, type Fields, Layout } from './layout';
import {
  definitionOf,
  HEADER_LAYOUT,
  PACKET_HEADER_BYTES,
  scattererFields,
  type Segment,
  SEGMENT_HEADER_BYTES,
  type SegmentDefinition,
} from './segments';
import { freeText } from './tables';

/** A reserved or extension segment, or any other whose body is given as it is. */
export interface OpaqueSegment {
  type: number;
  body: Uint8Array;
}

function existenceMask({ fields, recordFields = [], maskBytes = 0 }: SegmentDefinition, present: Field[]) {
  const mask = new Uint8Array(maskBytes);
  if (maskBytes === 0) return mask;
  const ids = new Set(present.map(({ id }) => id));
  [...fields, ...recordFields].forEach(({ id }, bit) => {
    if (ids.has(id)) mask[bit >> 3]! |= 0x80 >> (bit & 7);
  });
  return mask;
}

function presentFields(definition: SegmentDefinition, values: Fields, record: Fields): [Field[], Field[]] {
  const { kind, fields, recordFields = [], mandatory } = definition;
  if (kind === 'free-text') return [freeText(String(values.F3 ?? '').length), []];
  if (!mandatory) return [fields, recordFields];
  const inRecords = recordFields.filter(({ id }) => id in record);
  return [
    fields.filter(({ id }) => id in values || mandatory.includes(id)),
    kind === 'hrr' ? scattererFields(inRecords, Number(values.H25), Number(values.H26 ?? 0)) : inRecords,
  ];
}

function encodeBody({ kind, fields, records = [] }: Segment): OpaqueSegment {
  const definition = definitionOf(kind);
  const values = definition.countId ? { ...fields, [definition.countId]: records.length } : fields;
  const [inSegment, inRecords] = presentFields(definition, values, records[0] ?? {});
  const mask = existenceMask(definition, [...inSegment, ...inRecords]);
  const layout = new Layout(inSegment);
  const recordLayout = new Layout(inRecords);
  const recordsAt = mask.length + layout.size;

  const body = new Uint8Array(recordsAt + records.length * recordLayout.size);
  const view = viewOf(body);
  body.set(mask);
  layout.write(view, mask.length, values);
  records.forEach((record, i) => recordLayout.write(view, recordsAt + i * recordLayout.size, record));
  return { type: definition.type, body };
}

function withSegmentHeader({ type, body }: OpaqueSegment): Uint8Array[] {
  const header = new Uint8Array(SEGMENT_HEADER_BYTES);
  header[0] = type;
  viewOf(header).setUint32(1, SEGMENT_HEADER_BYTES + body.length);
  return [header, body];
}

/**
 * Sizes, counts and existence masks follow from what is given; a segment's first record decides the fields
 * of all its records. Mandatory fields that are left out are written as No Statement, blank or zero.
 */
export function encodeGmtiPacket(
  header: Fields,
  segments: (Segment | OpaqueSegment)[],
): Uint8Array<ArrayBuffer> {
  const parts = segments.flatMap((segment) =>
    withSegmentHeader('kind' in segment ? encodeBody(segment) : segment),
  );
  const packet = concatBytes([new Uint8Array(PACKET_HEADER_BYTES), ...parts]);
  HEADER_LAYOUT.write(viewOf(packet), 0, { P1: '41', P4: 5, ...header, P2: packet.length });
  return packet;
}
