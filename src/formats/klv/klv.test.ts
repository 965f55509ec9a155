import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hasShared, sharedPath } from '../../../synthetic/shared-samples';
import { fromHex, toHex } from '../bytes';
import { berOidSize, encodeBerLength, encodeBerOid, readBerLength, readBerOid } from './ber';
import { crc16, sum16 } from './checksum';
import { encodeImapbSpecial, Imapb, imapbSpecial } from './imapb';

describe('BER', () => {
  it('writes lengths and tags in the fewest bytes', () => {
    expect([127, 128, 256].map((length) => toHex(encodeBerLength(length)))).toEqual(['7F', '8180', '820100']);
    expect([127, 128, 142].map((tag) => toHex(encodeBerOid(tag)))).toEqual(['7F', '8100', '810E']);
  });

  it('reads back any length and any number', () => {
    const survives = fc.property(fc.integer({ min: 0, max: 2 ** 48 }), (value) => {
      const oid = encodeBerOid(value);
      expect([readBerLength(encodeBerLength(value), 0), readBerOid(oid, 0, berOidSize(oid, 0))]).toEqual([
        value,
        value,
      ]);
    });
    fc.assert(survives, { seed: 1 });
  });

  it('gives NaN for what is cut short', () => {
    expect([readBerLength(fromHex('8201'), 0), berOidSize(fromHex('8181'), 0)]).toEqual([NaN, NaN]);
  });
});

describe('checksums', () => {
  it('sums the example of ST 0601, and takes an odd last byte as a high byte', () => {
    expect(sum16(fromHex('060E2B34020081BB'))).toBe(0xb4fd);
    expect(sum16(fromHex('060E2B34020081'))).toBe(0xb4fd - 0xbb);
  });

  it('gives the CRC that MISB prints beside the ST 0601 key', () => {
    expect(crc16(fromHex('060E2B34020B01010E01030101000000'))).toBe(56773);
  });
});

describe('IMAPB', () => {
  it.each([
    [-900, 40000, '2F921E', 23456.234375],
    [-19.2, 19.2, '3A6667', 10],
    [-1, 1, '8000', 1],
  ])('maps %d to %d as the standards do', (min, max, hex, value) => {
    const mapping = new Imapb(min, max);
    expect(mapping.read(fromHex(hex), 0, hex.length / 2)).toBe(value);
    expect(toHex(mapping.encode(value, hex.length / 2))).toBe(hex);
  });

  it('marks what lies outside its range', () => {
    expect([-1, 101].map((value) => toHex(new Imapb(0, 100).encode(value, 2)))).toEqual(['E000', 'E100']);
  });

  it.skipIf(!hasShared)('agrees with every test vector of jmisb', () => {
    const SPECIALS = {
      Infinity: 'infinity',
      '-Infinity': '-infinity',
      '+QNaN': 'nan',
      '-QNaN': '-nan',
      '+SNaN': 'signalling-nan',
      '-SNaN': '-signalling-nan',
    };
    const vectors = JSON.parse(readFileSync(sharedPath('samples/public/jmisb_st1201.json'), 'utf8'));
    const wrong = vectors.filter(({ a, b, L, x, forwardResultHex, reverseResult }) => {
      const hex = forwardResultHex
        .slice(2)
        .toUpperCase()
        .padStart(2 * L, '0');
      const bytes = fromHex(hex);
      if (typeof x === 'string')
        return imapbSpecial(bytes[0]) !== SPECIALS[x] || toHex(encodeImapbSpecial(SPECIALS[x], L)) !== hex;
      const mapping = new Imapb(a, b);
      return (
        toHex(mapping.encode(x, L)) !== hex ||
        !(Math.abs(mapping.read(bytes, 0, L) - reverseResult) <= 1e-12 * (b - a))
      );
    });
    expect([vectors.length, wrong.length, wrong.slice(0, 6)]).toEqual([2128, 0, []]);
  });
});
