import { hasBytesAt } from '../../bytes';
import { valueOffset } from '../../klv/ber';
import { KeyTags } from '../../klv/item-cursor';
import { uint } from '../codecs/numbers';
import { nestedSet } from '../codecs/sets';
import { opaque, text, utf16 } from '../codecs/text';
import { enumeration, type Words } from '../codecs/words';
import type { Codec, SetFormat, Value } from '../item';
import type { ItemScope } from '../item-scope';
import { defineTable, REQUIRED, type Row, universalKey } from '../table';
import { expectText } from '../values';

export const CLASSIFICATIONS: Words = {
  1: 'UNCLASSIFIED',
  2: 'RESTRICTED',
  3: 'CONFIDENTIAL',
  4: 'SECRET',
  5: 'TOP SECRET',
};

const SHARED_METHODS = {
  1: 'ISO-3166 Two Letter',
  2: 'ISO-3166 Three Letter',
  6: '1059 Two Letter',
  7: '1059 Three Letter',
  13: 'GENC Two Letter',
  14: 'GENC Three Letter',
  15: 'GENC Numeric',
};
const CLASSIFYING_COUNTRY_METHODS: Words = {
  ...SHARED_METHODS,
  3: 'FIPS 10-4 Two Letter',
  4: 'FIPS 10-4 Four Letter',
  5: 'ISO-3166 Numeric',
  10: 'FIPS 10-4 Mixed',
  11: 'ISO 3166 Mixed',
  12: 'STANAG 1059 Mixed',
  16: 'GENC Mixed',
};
export const OBJECT_COUNTRY_METHODS: Words = {
  ...SHARED_METHODS,
  3: 'ISO-3166 Numeric',
  4: 'FIPS 10-4 Two Letter',
  5: 'FIPS 10-4 Four Letter',
  64: 'GENC AdminSub',
};

const words = text();
const umid = opaque(32);

const rows = (coded: (words: Words) => Codec): Row[] => [
  [1, 'Security Classification', coded(CLASSIFICATIONS), REQUIRED],
  [2, 'Classifying Country Coding Method', coded(CLASSIFYING_COUNTRY_METHODS), REQUIRED],
  [3, 'Classifying Country', words, REQUIRED],
  [4, 'SCI/SHI Information', words],
  [5, 'Caveats', words],
  [6, 'Releasing Instructions', words],
  [7, 'Classified By', words],
  [8, 'Derived From', words],
  [9, 'Classification Reason', words],
  [10, 'Declassification Date', words],
  [11, 'Classification and Marking System', words],
  [12, 'Object Country Coding Method', coded(OBJECT_COUNTRY_METHODS), REQUIRED],
  [13, 'Object Country Codes', utf16, REQUIRED],
  [14, 'Classification Comments', words],
  [15, 'UMID Video', umid],
  [16, 'UMID Audio', umid],
  [17, 'UMID Data', umid],
  [18, 'UMID System', umid],
  [19, 'Stream ID', uint(1)],
  [20, 'Transport Stream ID', uint(2)],
  [21, 'Item Designator ID', opaque(16)],
  [22, 'Security Metadata Version', uint(2), REQUIRED],
  [23, 'Country Coding Method Version Date', words],
  [24, 'Object Country Coding Method Version Date', words],
];

export const ST0102: SetFormat = { table: defineTable(rows(enumeration)) };

/** The universal set spells its codes out. They decode to the local set's numbers, or else stay as text. */
function spelledOut(codes: Words): Codec {
  const plain = (spelling: string) => spelling.toUpperCase().replace(/[^A-Z0-9]/g, '');
  const suffix = codes === CLASSIFICATIONS ? '//' : '';
  return {
    kind: 'enumeration',
    describe: (value) => (typeof value === 'number' ? (codes[value] ?? String(value)) : expectText(value)),
    decode(bytes, scope) {
      const sent = expectText(words.decode(bytes, scope));
      const known = Object.entries(codes).find(([, spelling]) => plain(spelling) === plain(sent));
      return known ? Number(known[0]) : sent;
    },
    encode: (value) => words.encode(typeof value === 'number' ? expectText(codes[value]) + suffix : value),
  };
}

const UNIVERSAL_KEYS: [tag: number, key: string][] = [
  [1, '01010103 02080201 00000000'],
  [2, '01010103 07012001 02070000'],
  [3, '01010103 07012001 02080000'],
  [4, '01010101 0E010203 02000000'],
  [5, '01010103 02080202 00000000'],
  [6, '01010103 07012001 02090000'],
  [7, '01010103 02080203 00000000'],
  [8, '01010103 02080206 00000000'],
  [9, '01010103 02080204 00000000'],
  [10, '01010103 02080205 00000000'],
  [11, '01010103 02080208 00000000'],
  [12, '01010103 07012001 02060000'],
  [13, '01010103 07012001 02010100'],
  [14, '01010103 02080207 00000000'],
  [22, '01010101 0E010205 04000000'],
  [23, '01010101 0E010403 03000000'],
  [24, '01010101 0E010403 04000000'],
];

export const ST0102_LOCAL_KEY = universalKey('02030101 0E010303 02000000');
export const ST0102_UNIVERSAL_KEY = universalKey('02010101 02080200 00000000');

export const ST0102_UNIVERSAL = {
  table: defineTable(rows(spelledOut).filter(([tag]) => UNIVERSAL_KEYS.some(([keyed]) => keyed === tag))),
  keys: new KeyTags(UNIVERSAL_KEYS.map(([tag, key]) => [tag, universalKey(key)])),
} satisfies SetFormat;

const localForm = nestedSet(() => ST0102);
const universalForm = nestedSet(() => ST0102_UNIVERSAL);
const KEY_PREFIX = universalKey('');
/** The byte after the prefix, in the key of a set rather than of an item. */
const SET_CATEGORY = 2;

/** A marking must not be missed for its form: local or universal, with or without its own key and length. */
function decodeAnyForm(bytes: Uint8Array, scope: ItemScope): Value {
  const isWrapped = hasBytesAt(bytes, 0, KEY_PREFIX) && bytes[KEY_PREFIX.length] === SET_CATEGORY;
  const items = isWrapped ? bytes.subarray(valueOffset(bytes)) : bytes;
  return (hasBytesAt(items, 0, KEY_PREFIX) ? universalForm : localForm).decode(items, scope);
}

export const universalSecuritySet: Codec = { ...universalForm, isFlawless: undefined, decode: decodeAnyForm };

export const localSecuritySet: Codec = {
  ...localForm,
  isFlawless: (bytes, offset, length) =>
    !hasBytesAt(bytes, offset, KEY_PREFIX) && localForm.isFlawless!(bytes, offset, length),
  decode(bytes, scope) {
    if (hasBytesAt(bytes, 0, KEY_PREFIX))
      scope.flag('illegal-value', 'is not a bare local set', 'localSecurity');
    return decodeAnyForm(bytes, scope);
  },
};
