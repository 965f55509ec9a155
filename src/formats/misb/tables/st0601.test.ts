import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { hasShared, sharedPath } from '../../../../synthetic/shared-samples';
import { fromHex, toHex } from '../../bytes';
import { decodePacket } from '../decode';
import { encodePacket } from '../encode';
import { ST0601 } from './st0601';

const decode = (tag, hex) => decodePacket(encodePacket('ST0601', [[tag, { hex }]])).items[0];
const encode = (tag, value) => toHex(ST0601.table.get(tag).codec.encode(value));

function near(expected, tolerance) {
  if (typeof expected === 'number')
    return expect.toSatisfy((value) => Math.abs(value - expected) <= tolerance);
  if (Array.isArray(expected)) return expected.map((each) => near(each, tolerance));
  if (expected === null || typeof expected !== 'object') return expected;
  return Object.fromEntries(Object.entries(expected).map(([key, each]) => [key, near(each, tolerance)]));
}

describe.skipIf(!hasShared)('the worked examples of ST 0601', () => {
  const examples = hasShared
    ? JSON.parse(readFileSync(sharedPath('standards/st0601-examples.json'), 'utf8'))
    : [];
  const ILLEGAL = [62, 63, 129];
  // These examples are shorter than the length that is written.
  const SHORTER = [117, 119];
  const usable = examples.filter(({ tag }) => tag !== 1);

  it('decode to their values, and only the illegal ones are flagged', () => {
    expect(usable.length).toBeGreaterThan(120);
    for (const { tag, hex, expected, tolerance } of usable) {
      const { value, flaw } = decode(tag, hex);
      expect({ tag, value }).toEqual({ tag, value: near(expected ?? { hex }, tolerance) });
      expect({ tag, flagged: Boolean(flaw) }).toEqual({ tag, flagged: ILLEGAL.includes(tag) });
    }
  });

  it('encode to their bytes', () => {
    for (const { tag, hex, expected } of examples.filter(({ expected }) => expected !== null)) {
      expect([tag, encode(tag, expected)]).toEqual([tag, SHORTER.includes(tag) ? `${hex}00` : hex]);
    }
  });
});

describe('ST 0601 items', () => {
  it('covers tags 1 to 143', () => {
    expect([...ST0601.table.keys()]).toEqual(Array.from({ length: 143 }, (_, i) => i + 1));
  });

  it('maps unsigned, signed and offset integers to the ends of their ranges', () => {
    expect(
      [decode(5, 'FFFF'), decode(13, '80000001'), decode(15, '0000'), decode(15, 'FFFF')].map(
        ({ value }) => value,
      ),
    ).toEqual([360, -90, -900, 19000]);
  });

  it.each([
    [6, '8000', 'out-of-range'],
    [13, '80000000', 'reserved'],
    [82, '80000000', 'off-earth'],
    [104, 'E10000', 'above-maximum'],
  ])('never scales the special value of tag %i', (tag, hex, special) => {
    expect(decode(tag, hex).value).toEqual({ special });
    expect(encode(tag, { special })).toBe(hex);
  });

  it('writes a pitch beyond its range as out of range', () => {
    expect(encode(6, 35)).toBe('8000');
  });

  it('reads a negative Correction Offset of any length', () => {
    expect([decode(137, 'FF').value, decode(137, 'FFFFFFFFFFF0BDC0').value]).toEqual([-1, -1_000_000]);
  });

  it('reads a set flag of tag 47 as on', () => {
    expect(ST0601.table.get(47).codec.describe(0x31)).toBe('Laser on, Slant range measured, Image invalid');
  });

  it('trims NUL padding from text', () => {
    expect(decode(10, '41313000000000').value).toBe('A10');
  });

  it('takes a recovery site that is left off to be the take-off site, and an empty one to be unknown', () => {
    const site = { lat: 0, lon: 0 };
    expect(decode(130, '08 2D000000 2D000000').value).toEqual({ takeoff: site, recovery: site });
    expect(decode(130, '08 2D000000 2D000000 00').value).toEqual({ takeoff: site, recovery: null });
  });

  it('ties an SDCC pack to the items before it', () => {
    const sdcc = { hex: toHex(fromHex('03 B304 80 3F800000 40000000 00000000 200000')) };
    const { items } = decodePacket(
      encodePacket('ST0601', [
        [2, 1],
        [13, 0],
        [14, 0],
        [5, 0],
        [102, sdcc],
      ]),
    );
    expect(items[4].value).toEqual({ tags: [13, 14, 5], deviations: [1, 2, 0], correlations: [-0.5, 0, 0] });
  });
});
