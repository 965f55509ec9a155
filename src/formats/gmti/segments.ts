import { BA8, fraction, I8 } from './forms';
import { type Field, type Fields, Layout } from './layout';
import * as tables from './tables';

export const PACKET_HEADER_BYTES = 32;
export const SEGMENT_HEADER_BYTES = 5;
export const HEADER_LAYOUT = new Layout(tables.PACKET_HEADER);

export type SegmentKind =
  | 'mission'
  | 'dwell'
  | 'hrr'
  | 'job-definition'
  | 'free-text'
  | 'test-and-status'
  | 'processing-history'
  | 'platform-location'
  | 'job-request'
  | 'job-acknowledge';

export interface SegmentDefinition {
  kind: SegmentKind;
  /** S1. */
  type: number;
  title: string;
  fields: Field[];
  /** The fields of the records that follow: target reports, scatterers or processing records. */
  recordFields?: Field[];
  /** The field that counts the records. Without one, they fill the segment. */
  countId?: string;
  /** The field that gives milliseconds since the mission's midnight. */
  timeId?: string;
  /** The size of the existence mask, which has a bit for each field and then for each record field. */
  maskBytes?: number;
  /** The fields that the mask may not leave out. */
  mandatory?: string[];
}

const numbered = (prefix: string, numbers: number[]) => numbers.map((number) => `${prefix}${number}`);

export const SEGMENTS: readonly SegmentDefinition[] = [
  { kind: 'mission', type: 1, title: 'Mission', fields: tables.MISSION },
  {
    kind: 'dwell',
    type: 2,
    title: 'Dwell',
    fields: tables.DWELL,
    recordFields: tables.TARGET_REPORT,
    countId: 'D5',
    timeId: 'D6',
    maskBytes: 8,
    mandatory: numbered('D', [2, 3, 4, 5, 6, 7, 8, 9, 24, 25, 26, 27]),
  },
  {
    kind: 'hrr',
    type: 3,
    title: 'HRR',
    fields: tables.HRR,
    recordFields: tables.SCATTERER,
    maskBytes: 5,
    mandatory: numbered('H', [2, 3, 4, 8, 10, 11, 12, 13, 14, 16, 17, 18, 19, 23, 24, 25, 26]),
  },
  { kind: 'job-definition', type: 5, title: 'Job Definition', fields: tables.JOB_DEFINITION },
  { kind: 'free-text', type: 6, title: 'Free Text', fields: tables.freeText(0) },
  {
    kind: 'test-and-status',
    type: 10,
    title: 'Test and Status',
    fields: tables.TEST_AND_STATUS,
    timeId: 'T4',
  },
  {
    kind: 'processing-history',
    type: 12,
    title: 'Processing History',
    fields: tables.PROCESSING_HISTORY,
    recordFields: tables.PROCESSING_RECORD,
    countId: 'C1',
  },
  {
    kind: 'platform-location',
    type: 13,
    title: 'Platform Location',
    fields: tables.PLATFORM_LOCATION,
    timeId: 'L1',
  },
  { kind: 'job-request', type: 101, title: 'Job Request', fields: tables.JOB_REQUEST },
  { kind: 'job-acknowledge', type: 102, title: 'Job Acknowledge', fields: tables.JOB_ACKNOWLEDGE },
];

export const SEGMENT_OF_TYPE = new Map(SEGMENTS.map((definition) => [definition.type, definition]));

export function definitionOf(kind: SegmentKind): SegmentDefinition {
  return SEGMENTS.find((definition) => definition.kind === kind)!;
}

/** What a type is called when the standard gives it no layout. */
export function undefinedKind(type: number): 'extension' | 'reserved' {
  return type >= 128 ? 'extension' : 'reserved';
}

export interface Segment {
  kind: SegmentKind;
  fields: Fields;
  records?: Fields[];
}

/** Narrows the scatterer fields to the widths in H25 and H26. */
export function scattererFields(present: Field[], magnitudeBytes: number, phaseBytes: number): Field[] {
  return present.flatMap((field) => {
    if (field.id === 'H32.1' && magnitudeBytes === 1) return { ...field, form: fraction(I8, 4) };
    if (field.id === 'H32.2' && phaseBytes === 1) return { ...field, form: BA8 };
    return field.id === 'H32.2' && phaseBytes === 0 ? [] : field;
  });
}
