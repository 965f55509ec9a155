import { LIMITS } from '../limits';
import type { Problem } from '../problem';
import { counted } from '../text/counted';
import { SEGMENT_OF_TYPE, undefinedKind } from './segments';

/** `offset` is where in the file the problem lies. */
export type ReportAt = (problem: Problem, offset: number) => void;

const bytes = (count: number) => counted(count, 'byte');

export function segmentTitle(type: number): string {
  const title = SEGMENT_OF_TYPE.get(type)?.title;
  return title ?? `${undefinedKind(type) === 'extension' ? 'Extension' : 'Reserved'} ${type}`;
}

export const skippedBytes = (start: number, end: number): Problem => ({
  code: 'gmti-damage',
  severity: 'violation',
  subject: `Byte ${start}`,
  cause: `Damage: ${bytes(end - start)} from byte ${start} belong to no whole GMTI segment.`,
  action: 'They were skipped, and reading went on at the next packet.',
});

export const cutShort = (type: number | undefined, unread: number): Problem => ({
  code: 'gmti-cut-short',
  severity: 'violation',
  cause: `The file is cut short: it ends inside a ${type === undefined ? 'packet' : `${segmentTitle(type)} segment`}.`,
  action: `Every whole segment is kept${unread > 0 ? `, and the last ${bytes(unread)} skipped` : ''}. Get a complete copy for the rest.`,
});

export const PACKET_ENDS_EARLY: Problem = {
  code: 'gmti-packet-size',
  severity: 'violation',
  cause: 'A packet is shorter than its header says (P2).',
  action: 'Its whole segments are kept.',
  requirement: 'AEDP-4607 3.1.2',
};

export const packetTooLarge = (size: number): Problem => ({
  code: 'gmti-packet-too-large',
  severity: 'violation',
  cause: `A packet claims ${bytes(size)}, over the limit of ${LIMITS.gmtiPacketBytes / 1024 ** 2} MB for one GMTI packet.`,
  action: 'It was skipped. Its header is probably damaged.',
});

export const badHeaderValue = (id: string): Problem => ({
  code: 'gmti-header-value',
  severity: 'violation',
  subject: id,
  cause: `Field ${id} of a packet header has a value that the standard does not allow.`,
  action: 'The packet is used.',
  requirement: 'AEDP-4607 3.1',
});

export const undefinedSegment = (type: number): Problem => ({
  code: `gmti-${undefinedKind(type)}-segment`,
  severity: 'note',
  subject: `Type ${type}`,
  cause: `Segment type ${type} is ${undefinedKind(type) === 'extension' ? 'an extension' : 'reserved'}: the standard gives it no layout.`,
  action: 'It is listed and skipped.',
});

export const wrongSize = (type: number, kept: boolean): Problem => ({
  code: kept ? 'gmti-segment-size' : 'gmti-unreadable-segment',
  severity: kept ? 'warning' : 'violation',
  subject: segmentTitle(type),
  cause: `The fields of a ${segmentTitle(type)} segment do not add up to its size (S2).`,
  action: kept ? 'The fields that it holds whole are used.' : 'The segment was skipped.',
  requirement: 'AEDP-4607 3.2.2',
});

export const missingField = (id: string): Problem => ({
  code: 'gmti-missing-field',
  severity: 'violation',
  subject: id,
  cause: `An existence mask leaves out the mandatory field ${id}.`,
  action: 'The other fields are used.',
  requirement: 'AEDP-4607 2.4',
});
