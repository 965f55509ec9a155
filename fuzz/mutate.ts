import { concatBytes } from '../src/formats/bytes';

export type Random = () => number;

const EDGE_BYTES = [0x00, 0x01, 0x47, 0x7f, 0x80, 0x81, 0x84, 0xfe, 0xff];
const LONGEST_INPUT_BYTES = 4 * 1024 ** 2;

export const pick = <T>(choices: readonly T[], random: Random): T =>
  choices[Math.floor(random() * choices.length)]!;

/** Short far more often than long. */
const someLength = (random: Random, most: number) => Math.ceil(most ** random());

type Mutation = (bytes: Uint8Array, at: number, random: Random, other: Uint8Array) => Uint8Array;

const setByte =
  (value: (old: number, random: Random) => number): Mutation =>
  (bytes, at, random) =>
    bytes.fill(value(bytes[at] ?? 0, random), at, at + 1);

/** These keep everything in its place, so that the input gets past the checks of its framing. */
const IN_PLACE: Mutation[] = [
  setByte((old, random) => old ^ (1 << Math.floor(random() * 8))),
  setByte((_, random) => random() * 256),
  setByte((_, random) => pick(EDGE_BYTES, random)),
  setByte((old, random) => old + pick([-2, -1, 1, 2], random)),
  (bytes, at, random) => bytes.fill(pick(EDGE_BYTES, random), at, at + someLength(random, 8)),
  (bytes, at, random) => {
    const from = Math.floor(random() * bytes.length);
    return bytes.copyWithin(at, from, from + someLength(random, 64));
  },
];

const RESHAPING: Mutation[] = [
  (bytes, at) => bytes.slice(0, at),
  (bytes, at, random) => concatBytes([bytes.subarray(0, at), bytes.subarray(at + someLength(random, 1000))]),
  (bytes, at, random, other) =>
    concatBytes([bytes.subarray(0, at), other.subarray(Math.floor(random() * other.length))]),
  (bytes, at, random) => {
    const piece = bytes.subarray(at, at + someLength(random, 400));
    return concatBytes([
      bytes.subarray(0, at),
      ...Array<Uint8Array>(someLength(random, 200)).fill(piece),
      bytes.subarray(at),
    ]);
  },
];

/** A corrupt copy of one of the seeds. */
export function mutant(seeds: readonly Uint8Array[], random: Random): Uint8Array<ArrayBuffer> {
  let bytes: Uint8Array = new Uint8Array(pick(seeds, random));
  for (let count = someLength(random, 4 + Math.min(300, bytes.length / 50)); count > 0; count--) {
    // Headers are where the lengths and counts are.
    const at =
      random() < 0.3 ? someLength(random, bytes.length + 1) - 1 : Math.floor(random() * bytes.length);
    bytes = pick(random() < 0.9 ? IN_PLACE : RESHAPING, random)(bytes, at, random, pick(seeds, random));
  }
  return new Uint8Array(bytes.subarray(0, LONGEST_INPUT_BYTES));
}
