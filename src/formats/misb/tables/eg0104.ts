import { KeyTags } from '../../klv/item-cursor';
import { float, readFloat, timeStamp, within } from '../codecs/numbers';
import { text } from '../codecs/text';
import type { Codec, SetFormat } from '../item';
import { BEARING, defineTable, DEGREES, type Row, TIME, universalKey } from '../table';
import { expectText } from '../values';
import { ST0102_LOCAL_KEY, ST0102_UNIVERSAL, ST0102_UNIVERSAL_KEY, universalSecuritySet } from './st0102';
import { ST0601 } from './st0601';

const words = text();
const real = float(4);
const latitude = within(float(8), -90, 90);
const longitude = within(float(8), -180, 180);

const fromNorth = (degrees: number) => (degrees < 0 ? Math.fround((degrees % 360) + 360) : degrees);

/** Sent from -180 to 180 by some, and given from 0 to 360 as in ST 0601. */
const heading: Codec = {
  ...real,
  readNumber: (bytes, offset, length) => fromNorth(real.readNumber!(bytes, offset, length)),
  decode(bytes, scope) {
    const value = real.decode(bytes, scope);
    return typeof value === 'number' ? fromNorth(value) : value;
  },
};

/** Text in some recordings and a float in others. */
const episodeNumber: Codec = {
  ...words,
  decode(bytes, scope) {
    const isFloat = bytes.length === 4 && bytes.some((byte) => byte > 0x7e || byte < 0x20);
    return isFloat ? String(readFloat(bytes, 0, 4)) : words.decode(bytes, scope);
  },
};

/** YYYYMMDDhhmmss in UTC, given in microseconds. Any other text stays text. */
const dateTime: Codec = {
  kind: 'number',
  decode(bytes, scope) {
    const sent = expectText(words.decode(bytes, scope));
    const parts = /^(\d{4})(\d\d)(\d\d)T?(\d\d)(\d\d)(\d\d)Z?$/.exec(sent.trim());
    const milliseconds = parts
      ? Date.parse(`${parts.slice(1, 4).join('-')}T${parts.slice(4).join(':')}Z`)
      : NaN;
    return Number.isNaN(milliseconds) ? sent : milliseconds * 1000;
  },
  encode: (value) =>
    words.encode(
      typeof value === 'number'
        ? new Date(value / 1000).toISOString().replace(/\D/g, '').slice(0, 14)
        : value,
    ),
};

/** Items that ST 0601 also has take its tag, name and unit. */
const SHARED_ITEMS: [tag: number, key: string, codec: Codec][] = [
  [2, '01010103 07020101 01050000', timeStamp],
  [3, '01010101 01050500 00000000', episodeNumber],
  [5, '01010107 07011001 06000000', heading],
  [6, '01010107 07011001 05000000', real],
  [7, '01010107 07011001 04000000', real],
  [10, '01010101 01012001 00000000', words],
  [11, '01010101 04200102 01010000', words],
  [12, '01010101 07010101 00000000', words],
  [13, '01010103 07010201 02040200', latitude],
  [14, '01010103 07010201 02060200', longitude],
  [15, '01010101 07010201 02020000', real],
  [16, '01010102 04200201 01080000', real],
  [17, '01010107 04200201 010A0100', real],
  [21, '01010101 07010801 01000000', real],
  [22, '01010101 07010902 01000000', real],
  [23, '01010101 07010201 03020000', latitude],
  [24, '01010101 07010201 03040000', longitude],
  [25, '0101010A 07010201 03160000', real],
  [72, '01010101 07020102 07010000', dateTime],
  [82, '01010103 07010201 03070100', latitude],
  [83, '01010103 07010201 030B0100', longitude],
  [84, '01010103 07010201 03080100', latitude],
  [85, '01010103 07010201 030C0100', longitude],
  [86, '01010103 07010201 03090100', latitude],
  [87, '01010103 07010201 030D0100', longitude],
  [88, '01010103 07010201 030A0100', latitude],
  [89, '01010103 07010201 030E0100', longitude],
];

/** The rest get tags that ST 0601 does not use, and names in JSON. */
const OWN_ITEMS: [key: string, row: Row][] = [
  ['01010101 07020102 01010000', [251, 'Start Date and Time', dateTime, { ...TIME, key: 'startDateTime' }]],
  ['01010101 07011001 01000000', [252, 'Sensor Roll Angle', real, { ...DEGREES, key: 'sensorRoll' }]],
  ['01010101 07011001 02000000', [253, 'Angle to North', real, { ...BEARING, key: 'angleToNorth' }]],
  ['01010101 07011001 03000000', [254, 'Obliquity Angle', real, { ...DEGREES, key: 'obliquity' }]],
];

/** Some recordings put the items of ST 0102 among the others, with no set around them. They get this plus their tag. */
export const LOOSE_SECURITY_TAGS = 200;

const looseSecurity = ST0102_UNIVERSAL.keys.entries.map(([tag, key]) => {
  const { name, codec } = ST0102_UNIVERSAL.table.get(tag)!;
  const row: Row = [LOOSE_SECURITY_TAGS + tag, name, codec, { key: `security${tag}` }];
  return { key, row };
});

/** The Predator universal set that came before ST 0601. */
export const EG0104: SetFormat = {
  table: defineTable([
    ...SHARED_ITEMS.map(([tag, , codec]): Row => {
      const { name, unit, quantity } = ST0601.table.get(tag)!;
      return [tag, name, codec, { unit, quantity }];
    }),
    [48, 'Security Set', universalSecuritySet],
    ...looseSecurity.map(({ row }) => row),
    ...OWN_ITEMS.map(([, row]) => row),
  ]),
  keys: new KeyTags([
    ...SHARED_ITEMS.map(([tag, key]) => [tag, universalKey(key)] as const),
    [48, ST0102_UNIVERSAL_KEY],
    [48, ST0102_LOCAL_KEY],
    ...looseSecurity.map(({ key, row }) => [row[0], key] as const),
    ...OWN_ITEMS.map(([key, [tag]]) => [tag, universalKey(key)] as const),
  ]),
};
