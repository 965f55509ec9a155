import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { packetsOfEverySet, specimenOf } from '../../../synthetic/every-item';
import { concatBytes } from '../bytes';
import { withLength } from '../klv/ber';
import { encodeValue } from './codecs/sets';
import { decodeItem, decodePacket } from './decode';
import { PacketReader } from './packet-reader';
import { identifySet, SETS } from './sets';

function definitionsIn(table, found = new Set()) {
  for (const definition of table.values()) {
    if (found.has(definition)) continue;
    found.add(definition);
    if (definition.codec.table) definitionsIn(definition.codec.table, found);
  }
  return found;
}

const DEFINITIONS = [
  ...Object.values(SETS).reduce((found, { table }) => definitionsIn(table, found), new Set()),
];
const PACKETS = packetsOfEverySet();
const again = (definition, value) => decodeItem(definition, encodeValue(definition.codec, value));
const isFlawed = ({ flaw, children = [] }) => Boolean(flaw) || children.some(isFlawed);

const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
const edited = (bytes, changes, from = 0) =>
  changes.reduce((copy, [at, byte]) => copy.with(from + (at % (bytes.length - from)), byte), bytes);

function problemsOf(read) {
  const found = [];
  read((problem) => found.push(`${problem.code} ${problem.subject} ${problem.requirement}`));
  return found.sort();
}

describe('encoding and then decoding', () => {
  it.each([...PACKETS])('leaves a packet with every item of %s flawless', (set, packet) => {
    expect(problemsOf((report) => decodePacket(packet, report))).toEqual([]);
    expect(decodePacket(packet)).toMatchObject({ set, checksum: SETS[set].check ? 'good' : 'absent' });
  });

  it('gives back every pack, list and text', () => {
    const structured = DEFINITIONS.filter(({ codec }) => ['pack', 'text', 'bytes'].includes(codec.kind));
    expect(structured.length).toBeGreaterThan(100);
    for (const definition of structured) {
      const value = specimenOf(definition);
      expect({ [definition.name]: again(definition, value).value }).toMatchObject({
        [definition.name]: value,
      });
    }
  });

  it('gives back every value that an item’s bytes can hold', () => {
    const leaves = DEFINITIONS.filter(({ codec }) => codec.kind !== 'set');
    const specimens = leaves.map((definition) => encodeValue(definition.codec, specimenOf(definition)));
    const survives = fc.property(edits, (changes) => {
      for (const [index, definition] of leaves.entries()) {
        const item = decodeItem(definition, edited(specimens[index], changes));
        // An edit inside a pack may change a length, and with it a precision that is not written back.
        const keepsLengths = () => encodeValue(definition.codec, item.value).length === item.bytes.length;
        if (isFlawed(item) || !keepsLengths()) continue;
        expect({ [definition.name]: again(definition, item.value).value }).toEqual({
          [definition.name]: item.value,
        });
      }
    });
    fc.assert(survives, { seed: 3, numRuns: 60, endOnFailure: true });
  });
});

describe('any bytes', () => {
  const damaged = fc
    .tuple(fc.constantFrom(...PACKETS.values()), edits)
    .map(([packet, changes]) => edited(packet, changes, 19));
  const noise = fc
    .tuple(fc.constantFrom(...Object.values(SETS)), fc.uint8Array({ maxLength: 60 }))
    .map(([{ key }, value]) =>
      concatBytes([key, withLength(value.map((byte, i) => (i % 2 ? byte % 9 : byte)))]),
    );

  it('decode as any item, to no more than a small multiple of their size', () => {
    const bounded = fc.property(fc.uint8Array({ minLength: 1, maxLength: 40 }), (bytes) => {
      const longest = Math.max(
        ...DEFINITIONS.map((definition) => JSON.stringify(decodeItem(definition, bytes).value).length),
      );
      expect(longest).toBeLessThan(25_000 * bytes.length);
    });
    fc.assert(bounded, { seed: 4, numRuns: 40 });
  });

  it('decode as a packet, even when cut short', () => {
    const decodes = fc.property(damaged, fc.nat(), (packet, cut) => {
      expect(decodePacket(packet.subarray(0, cut % packet.length), () => {}).items).toBeInstanceOf(Array);
    });
    fc.assert(decodes, { seed: 5, numRuns: 200 });
  });

  it('give the index the same numbers and problems as decoding does', () => {
    const agree = fc.property(fc.oneof(damaged, noise), (packet) => {
      const { items } = decodePacket(packet);
      const expected = problemsOf((report) => decodePacket(packet, report));
      let summary;
      const twice = problemsOf((report) => {
        const reader = new PacketReader(identifySet(packet), report);
        reader.read(packet);
        summary = reader.read(packet);
      });
      expect(twice).toEqual([...expected, ...expected].sort());
      const whole = items.filter(({ key }) => key !== 'unread');
      expect(summary.tags).toEqual(whole.map(({ tag }) => tag));
      const numbers = whole.filter(
        ({ tag, flaw }) => tag < 256 && !flaw && summary.tags.indexOf(tag) === summary.tags.lastIndexOf(tag),
      );
      expect(numbers.map(({ tag }) => summary.values[tag])).toEqual(
        numbers.map(({ value }) => (typeof value === 'number' ? value : NaN)),
      );
    });
    fc.assert(agree, { seed: 6, numRuns: 600 });
  });
});
