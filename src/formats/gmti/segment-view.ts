import type { ReportProblem } from '../problem';
import { editionOf } from './labels';
import { type Field, type Fields, Layout } from './layout';
import { missingField, undefinedSegment, wrongSize } from './problems';
import type { RawSegment } from './segment-splitter';
import { scattererFields, SEGMENT_OF_TYPE, type SegmentDefinition } from './segments';
import { freeText } from './tables';

interface Shape {
  layout: Layout;
  recordFields: Field[];
  recordLayout: Layout;
  missing: string[];
}

/** A segment whose fields have been located but not read, so that bulk reading builds no objects. */
export class SegmentView {
  private readonly fieldsAt: number;

  constructor(
    readonly definition: SegmentDefinition,
    private readonly shape: Shape,
    private readonly body: DataView,
    readonly recordCount: number,
  ) {
    this.fieldsAt = definition.maskBytes ?? 0;
  }

  /** NaN where the field was not sent. */
  number(id: string): number {
    return this.shape.layout.number(this.body, this.fieldsAt, id);
  }

  recordNumber(index: number, id: string): number {
    return this.shape.recordLayout.number(this.body, this.recordAt(index), id);
  }

  fields(): Fields {
    return this.shape.layout.read(this.body, this.fieldsAt);
  }

  record(index: number): Fields {
    return this.shape.recordLayout.read(this.body, this.recordAt(index));
  }

  records(): Fields[] {
    return Array.from({ length: this.recordCount }, (_, index) => this.record(index));
  }

  private recordAt(index: number): number {
    return this.fieldsAt + this.shape.layout.size + index * this.shape.recordLayout.size;
  }
}

/** A stream uses a handful of masks, and a damaged one any number. */
const MOST_SHAPES = 256;
const shapes = new Map<string, Shape>();

function maskedShape(definition: SegmentDefinition, body: DataView): Shape {
  const { fields, recordFields = [], maskBytes = 0, mandatory = [] } = definition;
  // A byte at a time, since the masks are wider than JavaScript's bit operators.
  const isSet = (bit: number) => maskBytes === 0 || (body.getUint8(bit >> 3) & (0x80 >> (bit & 7))) !== 0;
  const layout = new Layout(fields.filter((_, bit) => isSet(bit)));
  const inRecords = recordFields.filter((_, bit) => isSet(fields.length + bit));
  const missing = mandatory.filter((id) => !layout.has(id));
  return { layout, recordFields: inRecords, recordLayout: new Layout(inRecords), missing };
}

function cachedShape(definition: SegmentDefinition, body: DataView): Shape {
  const { type, maskBytes } = definition;
  const key = maskBytes ? `${type} ${body.getUint32(0)} ${body.getUint32(maskBytes - 4)}` : `${type}`;
  let shape = shapes.get(key);
  if (!shape) {
    if (shapes.size >= MOST_SHAPES) shapes.clear();
    shapes.set(key, (shape = maskedShape(definition, body)));
  }
  return shape;
}

/** Null if the body is too short for its fields, or names scatterer widths that do not exist. */
function shapeOf(definition: SegmentDefinition, body: DataView): Shape | null {
  const { kind, maskBytes = 0 } = definition;
  if (body.byteLength < maskBytes) return null;
  const shape = cachedShape(definition, body);
  const spare = body.byteLength - maskBytes - shape.layout.size;
  if (spare < 0) return null;
  if (kind === 'free-text') return { ...shape, layout: new Layout(freeText(spare)) };
  if (kind !== 'hrr') return shape;

  const magnitudeBytes = shape.layout.number(body, maskBytes, 'H25');
  const phaseBytes = shape.layout.number(body, maskBytes, 'H26') || 0;
  if ((magnitudeBytes !== 1 && magnitudeBytes !== 2) || phaseBytes > 2) return null;
  return {
    ...shape,
    recordLayout: new Layout(scattererFields(shape.recordFields, magnitudeBytes, phaseBytes)),
  };
}

interface Fit {
  count: number;
  /** `loose` does not add up, but leaves no doubt about where each field lies. */
  quality: 'exact' | 'loose' | 'wrong';
}

function fitRecords({ countId, maskBytes = 0 }: SegmentDefinition, shape: Shape, body: DataView): Fit {
  const spare = body.byteLength - maskBytes - shape.layout.size;
  const size = shape.recordLayout.size;
  const fitting = size === 0 ? 0 : Math.floor(spare / size);
  const stated = countId ? shape.layout.number(body, maskBytes, countId) : NaN;
  const count = Number.isNaN(stated) ? fitting : Math.min(stated, fitting);
  const unused = spare - count * size;
  if (unused === 0 && !(count < stated)) return { count, quality: 'exact' };
  // Bytes that divide evenly among the records mean that the records are wider than the mask says.
  const isPadding = count === stated && (count < 2 || unused % count !== 0);
  const isMiscounted = size === 0 || (spare % size === 0 && count < stated);
  return { count, quality: isPadding || isMiscounted ? 'loose' : 'wrong' };
}

/** Null for a segment that is skipped: an extension, a reserved type, or one whose fields do not fit it. */
export function viewSegment(
  { type, body, header }: Pick<RawSegment, 'type' | 'body' | 'header'>,
  report?: ReportProblem,
): SegmentView | null {
  const definition = SEGMENT_OF_TYPE.get(type);
  if (!definition) {
    report?.(undefinedSegment(type));
    return null;
  }
  const shape = shapeOf(definition, body);
  const fit = shape && fitRecords(definition, shape, body);
  // Edition 2's layouts are unconfirmed, so there only an exact fit is trusted.
  const usable = fit?.quality === 'exact' || (fit?.quality === 'loose' && editionOf(header) > 2);
  if (fit?.quality !== 'exact') report?.(wrongSize(type, usable));
  if (!shape || !fit || !usable) return null;
  for (const id of shape.missing) report?.(missingField(id));
  return new SegmentView(definition, shape, body, fit.count);
}
