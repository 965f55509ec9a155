import { expect, test } from 'vitest';
import { describeValue } from './describe';
import { SEGMENTS } from './segments';
import { PACKET_HEADER } from './tables';

const FIELDS = [
  ...PACKET_HEADER,
  ...SEGMENTS.flatMap(({ fields, recordFields = [] }) => [...fields, ...recordFields]),
];
const EDITION_A = { P1: '41', P5: 'XN' };
const EDITION_3 = { P1: '30', P5: 'US' };

test.each([
  ['D9', 426_688, EDITION_A, '4266.88 m'],
  ['D32.13', 45, EDITION_A, '4.5 m'],
  ['J26', 60, EDITION_A, '-60 dB'],
  ['J16', null, EDITION_A, 'No statement'],
  ['D32.10', 144, EDITION_A, 'Clutter (simulated) (144)'],
  ['D32.10', 143, EDITION_A, 'Reserved (143)'],
  ['D32.10', 143, EDITION_3, 'Tagging device (143)'],
  ['J2', 7, EDITION_A, 'APY-7 (7)'],
  ['J2', 7, EDITION_3, 'APY-3 (7)'],
  ['P6', 0x0002, EDITION_A, 'REL EUFOR (0x0002)'],
  ['P6', 0x0002, EDITION_3, 'ORCON (0x0002)'],
  ['P6', 0x0002, { P1: '41', P5: 'FR' }, 'Bit 1 (0x0002)'],
  ['T5', 0x90, EDITION_A, 'Datalink failed, Antenna failed (0x90)'],
])('%s = %s under %j reads "%s"', (id, value, header, words) => {
  const field = FIELDS.find((candidate) => candidate.id === id);
  expect(describeValue(field, value, header)).toBe(words);
});
