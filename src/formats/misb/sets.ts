import { crc32 } from '../crc32';
import { KEY_BYTES, valueOffset } from '../klv/ber';
import { crc16, sum16 } from '../klv/checksum';
import { coreIdentifier } from './codecs/st1204';
import { opaque } from './codecs/text';
import type { SetFormat } from './item';
import type { SetName } from './summary';
import { defineTable, universalKey } from './table';
import { EG0104 } from './tables/eg0104';
import { ST0102, ST0102_LOCAL_KEY, ST0102_UNIVERSAL, ST0102_UNIVERSAL_KEY } from './tables/st0102';
import { ST0601 } from './tables/st0601';
import { ST0806 } from './tables/st0806';
import { ST0809 } from './tables/st0809';
import { ST0903, vmtiFormatOf } from './tables/st0903';
import { ST1002 } from './tables/st1002';
import { ST1206 } from './tables/st1206';
import { ST1601 } from './tables/st1601';
import { ST1602 } from './tables/st1602';

/** The item that guards a packet. It covers every byte before its own value. */
export interface CheckItem {
  tag: number;
  length: number;
  compute(bytes: Uint8Array, start: number, end: number): number;
}

/** A set that is sent as a packet of its own. */
export interface SetDefinition extends SetFormat {
  /** The standard's number, such as `ST 0601`. */
  title: string;
  /** What it holds, in a few words. */
  subject: string;
  key: Uint8Array;
  timeTag?: number;
  check?: CheckItem;
  /** For a packet that is one value, not a set: the tag it is shown under. */
  soleTag?: number;
}

const SUM_16: CheckItem = { tag: 1, length: 2, compute: sum16 };

export const SETS: Readonly<Record<SetName, SetDefinition>> = {
  ST0601: {
    ...ST0601,
    title: 'ST 0601',
    subject: 'UAS datalink',
    key: universalKey('020B0101 0E010301 01000000'),
    timeTag: 2,
    check: SUM_16,
  },
  EG0104: {
    ...EG0104,
    title: 'EG 0104',
    subject: 'Predator metadata',
    key: universalKey('02010101 0E010102 01010000'),
    timeTag: 2,
  },
  ST0809: {
    ...ST0809,
    title: 'ST 0809',
    subject: 'Weather',
    key: universalKey('022B0101 0E010301 0E000000'),
    timeTag: 1,
  },
  ST0903: {
    ...ST0903,
    title: 'ST 0903',
    subject: 'Moving targets in video',
    key: universalKey('020B0101 0E010303 06000000'),
    timeTag: 2,
    check: SUM_16,
  },
  ST0102: { ...ST0102, title: 'ST 0102', subject: 'Security', key: ST0102_LOCAL_KEY },
  ST0806: {
    ...ST0806,
    title: 'ST 0806',
    subject: 'Remote video terminal',
    key: universalKey('020B0101 0E010301 02000000'),
    timeTag: 2,
    check: { tag: 1, length: 4, compute: crc32 },
  },
  ST1002: {
    ...ST1002,
    title: 'ST 1002',
    subject: 'Range image',
    key: universalKey('020B0101 0E010303 0C000000'),
    timeTag: 1,
    check: { tag: 21, length: 2, compute: crc16 },
  },
  ST1204: {
    table: defineTable([[94, 'MIIS Core Identifier', coreIdentifier]]),
    title: 'ST 1204',
    subject: 'Core identifier',
    key: universalKey('01010101 0E010405 03000000'),
    soleTag: 94,
  },
  ST1206: {
    ...ST1206,
    title: 'ST 1206',
    subject: 'SAR imagery',
    key: universalKey('020B0101 0E010303 0D000000'),
  },
  ST1601: {
    ...ST1601,
    title: 'ST 1601',
    subject: 'Geo-registration',
    key: universalKey('020B0101 0E010303 01000000'),
  },
  ST1602: {
    ...ST1602,
    title: 'ST 1602',
    subject: 'Composite imaging',
    key: universalKey('020B0101 0E010303 02000000'),
    timeTag: 1,
  },
  unknown: {
    table: defineTable([[0, 'Value', opaque()]]),
    title: 'Unknown set',
    subject: 'Not decoded',
    key: universalKey('00000000 00000000 00000000'),
    soleTag: 0,
  },
};

/** Keys that ST 0601 had in development. Of the second, the last three bytes vary. */
const HISTORICAL_KEYS = [universalKey('01010101 0F000000 00000000'), universalKey('02030101 01790101 01')];
const REGISTRY_VERSION_BYTE = 7;

const KNOWN_KEYS: { set: SetName; key: Uint8Array }[] = [
  ...(Object.keys(SETS) as SetName[]).map((set) => ({ set, key: SETS[set].key })),
  ...HISTORICAL_KEYS.map((key) => ({ set: 'ST0601' as const, key })),
  { set: 'ST0102', key: ST0102_UNIVERSAL_KEY },
];

function hasKey(packet: Uint8Array, key: Uint8Array): boolean {
  for (let i = key.length - 1; i >= 0; i--) {
    if (packet[i] !== key[i] && i !== REGISTRY_VERSION_BYTE) return false;
  }
  return true;
}

export function identifySet(packet: Uint8Array): SetName {
  if (packet.length < KEY_BYTES) return 'unknown';
  for (const { set, key } of KNOWN_KEYS) if (hasKey(packet, key)) return set;
  return 'unknown';
}

/** For a packet of ST 0601. */
export function hasHistoricalKey(packet: Uint8Array): boolean {
  return packet[8] !== SETS.ST0601.key[8];
}

/** How this packet's items are written: two of the sets come in two forms. */
export function formatOf(set: SetName, packet: Uint8Array): SetFormat {
  if (set === 'ST0903') return vmtiFormatOf(packet, valueOffset(packet));
  return set === 'ST0102' && hasKey(packet, ST0102_UNIVERSAL_KEY) ? ST0102_UNIVERSAL : SETS[set];
}
