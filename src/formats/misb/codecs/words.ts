import type { Codec } from '../item';
import { restricted, uint } from './numbers';

/** Words by code: an array that starts at 0, or an object. */
export type Words = Readonly<Record<number, string>>;

export function enumeration(words: Words, codec = uint(1)): Codec {
  return {
    ...restricted(codec, (code) => code in words, 'a code that is not defined'),
    kind: 'enumeration',
    describe: (value) => words[Number(value)] ?? `Undefined code ${String(value)}`,
  };
}

/** `words` has what each set bit means, from the least significant up. */
export function flags(words: readonly string[], codec = uint(1)): Codec {
  return {
    ...codec,
    kind: 'flags',
    describe: (value) => words.filter((_, bit) => (Number(value) >> bit) & 1).join(', ') || 'None',
  };
}

/** A number that is several small ones side by side, each `bits` wide, from the most significant down. */
export function packedFields(codec: Codec, bits: number, names: readonly string[]): Codec {
  const fieldAt = (value: number, index: number) =>
    (value >> (bits * (names.length - 1 - index))) % 2 ** bits;
  return {
    ...codec,
    kind: 'flags',
    describe: (value) => names.map((name, index) => `${name} ${fieldAt(Number(value), index)}`).join(', '),
  };
}
