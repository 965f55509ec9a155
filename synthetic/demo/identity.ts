import type { Value } from '../../src/formats/misb/item';

export const MISSION_ID = 'SYNTHETIC DEMO';

/** ST 0102: unclassified, by a country code that ISO 3166 leaves to private use. */
export const SECURITY = { 1: 1, 2: 2, 3: '//XXX', 5: 'SYNTHETIC', 12: 2, 13: 'XXX', 22: 12 };

/** The ST 0601 items that say whose data this is. Tag 94 is a minor ST 1204 identifier. */
export const IDENTITY: [number, Value][] = [
  [3, MISSION_ID],
  [10, 'Made-up aircraft'],
  [12, 'Geodetic WGS84'],
  [94, { hex: '0102 5F1C7A0E 93B4 4D62 A8C1 0D3E6B27F490' }],
];
