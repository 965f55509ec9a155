import { setFlags } from '../../../formats/gmti/describe';
import { PLATFORM_TYPES, RADAR_MODES } from '../../../formats/gmti/equipment-labels';
import {
  EXCEEDED_LIMITS,
  HARDWARE_FAILURES,
  PROCESSING_STEPS,
  REQUEST_STATUSES,
  REQUEST_TYPES,
} from '../../../formats/gmti/labels';
import type { Labels } from '../../../formats/gmti/layout';
import type { Segment } from '../../../formats/gmti/segments';
import { END_OF_JOB } from '../../../mission/gmti/jobs';
import type { Message } from '../../../mission/gmti/schema';
import { formatCount } from '../../format/numbers';

const MOST_CHARACTERS = 200;

const nameOf = (labels: Labels, value: unknown) => labels[Number(value)] ?? `code ${value}`;

function partsOf({ kind, fields, records = [] }: Segment): unknown[] {
  switch (kind) {
    case 'mission':
      return [fields.M1, fields.M2, nameOf(PLATFORM_TYPES, fields.M3)];
    case 'job-definition':
      return [`Job ${fields.J1}`, fields.J5 === END_OF_JOB ? 'ended' : nameOf(RADAR_MODES, fields.J14)];
    case 'free-text':
      return [String(fields.F3).slice(0, MOST_CHARACTERS)];
    case 'test-and-status': {
      const faults = [
        ...setFlags(Number(fields.T5), HARDWARE_FAILURES),
        ...setFlags(Number(fields.T6), EXCEEDED_LIMITS),
      ];
      return faults.length > 0 ? faults : ['All tests pass'];
    }
    case 'processing-history':
      return records.flatMap((record) => setFlags(Number(record['C6.6']), PROCESSING_STEPS));
    case 'job-request':
      return [fields.R2, nameOf(REQUEST_TYPES, fields.R26)];
    case 'job-acknowledge':
      return [fields.A3, nameOf(REQUEST_STATUSES, fields.A18)];
    default:
      return [];
  }
}

/** The gist of a message, for a row of the log. */
export function messageSummary({ segment, size }: Message): string {
  return segment ? partsOf(segment).filter(Boolean).join(', ') : `Skipped, ${formatCount(size, 'byte')}`;
}
