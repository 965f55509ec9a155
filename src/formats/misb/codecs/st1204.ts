import { concatBytes, fromHex, toHex } from '../../bytes';
import { encodeBerOid } from '../../klv/ber';
import { ByteCursor, Malformed } from '../../klv/byte-cursor';
import type { Codec, Value } from '../item';
import { expectNumber, expectText, fieldsOf } from '../values';

const ID_TYPES = ['none', 'managed', 'virtual', 'physical'];
/** The identifiers in the order sent, each with the usage bits that say it is there. */
const PARTS = [
  ['sensorId', 0x60],
  ['platformId', 0x18],
  ['windowId', 0x04],
  ['minorId', 0x02],
] as const;
const UUID_BYTES = 16;
const CHECK_PERMUTATIONS = ['02468ACE9BDF1357', '0C1D2E3F48596A7B'].map((digits) =>
  [...digits].map((digit) => parseInt(digit, 16)),
);

function checkValue(text: string): string {
  const digits = [...text.replace(/[^0-9A-F]/g, '')].map((digit) => parseInt(digit, 16));
  const checkDigit = (permutation: number[]) =>
    digits.reduce((check, digit, index) => {
      let permuted = digit;
      for (let turn = 0; turn < (index + 1) % 15; turn++) permuted = permutation[permuted]!;
      return check ^ permuted;
    }, 0);
  return CHECK_PERMUTATIONS.map((permutation) => checkDigit(permutation).toString(16).toUpperCase()).join('');
}

/** ST 1204, with its text form. Encoding needs only `version`, `usage` and the identifiers. */
export const coreIdentifier: Codec = {
  kind: 'pack',
  describe: (value) => String(fieldsOf(value).text),
  isFlawless(bytes, offset, length) {
    let expected = 2;
    for (const [, bits] of PARTS) if (bytes[offset + 1]! & bits) expected += UUID_BYTES;
    return bytes[offset]! < 0x80 && length === expected;
  },
  decode(bytes) {
    const cursor = new ByteCursor(bytes);
    const version = cursor.oid();
    const usage = cursor.byte();
    const ids = PARTS.filter(([, bits]) => usage & bits).map(([key]): [string, Value] => {
      return [key, toHex(cursor.take(UUID_BYTES)).replace(/(.{4})(?=.)/g, '$1-')];
    });
    if (cursor.remaining > 0) throw new Malformed('is longer than its usage byte says');
    const text = `${toHex(Uint8Array.of(version, usage))}:${ids.map(([, id]) => id).join('/')}`;
    return {
      version,
      usage,
      sensorIdType: ID_TYPES[(usage >> 5) & 3]!,
      platformIdType: ID_TYPES[(usage >> 3) & 3]!,
      ...Object.fromEntries(ids),
      text: `${text}:${checkValue(text)}`,
    };
  },
  encode(value) {
    const fields = fieldsOf(value);
    const usage = expectNumber(fields.usage, 0, 255);
    const ids = PARTS.filter(([, bits]) => usage & bits).map(([key]) => fromHex(expectText(fields[key])));
    return concatBytes([encodeBerOid(expectNumber(fields.version)), [usage], ...ids]);
  },
};
