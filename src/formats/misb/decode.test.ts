import { describe, expect, it } from 'vitest';
import { concatBytes, fromHex, toHex } from '../bytes';
import { withLength } from '../klv/ber';
import { sum16 } from '../klv/checksum';
import { decodePacket } from './decode';
import { itemsToJson } from './values';
import { encodePacket } from './encode';
import { readPacketHeader } from './packet-header';
import { SETS } from './sets';

const STAMP = '0208000459F4A6AA4AA8';
const packetOf = (set, hex) => concatBytes([SETS[set].key, withLength(fromHex(hex))]);
const json = (packet) => itemsToJson(decodePacket(packet).items);
const uas = (...items) => encodePacket('ST0601', [[2, 1224807209913000], ...items, [65, 19]]);
const nested = (tag, hex) => json(uas([tag, { hex }]))[tag];

function summed(hex) {
  const packet = packetOf('ST0601', `${hex} 0102 0000`);
  new DataView(packet.buffer).setUint16(packet.length - 2, sum16(packet, 0, packet.length - 2));
  return packet;
}

function problems(packet) {
  const found = [];
  decodePacket(packet, ({ code, subject, requirement }) =>
    found.push([code, subject, requirement].filter(Boolean).join(' | ')),
  );
  return found;
}

describe('a packet’s header', () => {
  it('has its set, its time stamp and the result of its checksum', () => {
    expect(readPacketHeader(uas())).toEqual({ set: 'ST0601', checksum: 'good', timeStamp: 1224807209913000 });
  });

  it('finds a change to any bit of the items', () => {
    const packet = uas([13, 45], [3, 'Mission']);
    for (let bit = 8 * 17; bit < 8 * (packet.length - 4); bit++) {
      expect(readPacketHeader(packet.with(bit >> 3, packet[bit >> 3] ^ (1 << (bit & 7)))).checksum).toBe(
        'bad',
      );
    }
  });

  it('tells a missing checksum from a bad one', () => {
    expect(readPacketHeader(packetOf('ST0601', STAMP)).checksum).toBe('absent');
  });

  it('checks the CRC-32 of RVT', () => {
    expect(readPacketHeader(packetOf('ST0806', `${STAMP} 010442D0C79E`)).checksum).toBe('good');
    expect(readPacketHeader(packetOf('ST0806', `${STAMP} 010442D0C79F`)).checksum).toBe('bad');
  });

  it.each(['060E2B34 01010101 0F000000 00000000', '060E2B34 02030101 01790101 01ABCDEF'])(
    'reads the historical key %s as ST 0601',
    (key) => {
      const packet = encodePacket(
        'ST0601',
        [
          [2, 5],
          [65, 1],
        ],
        fromHex(key),
      );
      expect(readPacketHeader(packet)).toEqual({ set: 'ST0601', checksum: 'good', timeStamp: 5 });
      expect(problems(packet)).toEqual(['historical-key | ST 0601.8-19']);
    },
  );

  it('ignores the registry version in a key', () => {
    expect(readPacketHeader(uas().with(7, 9)).set).toBe('ST0601');
  });
});

describe('a flawed packet', () => {
  it('gives an item of the wrong length as bytes, and keeps the others', () => {
    const packet = uas([22, { hex: '000001F4' }], [8, 147]);
    expect(json(packet)).toMatchObject({ 22: { hex: '000001F4' }, 8: 147 });
    expect(
      decodePacket(packet)
        .items.filter(({ flaw }) => flaw)
        .map(({ tag }) => tag),
    ).toEqual([22]);
    expect(problems(packet)).toEqual(['illegal-length | ST 0601 tag 22 | ST 0601.13-29']);
  });

  it('keeps unknown tags and unknown sets as bytes', () => {
    expect(json(uas([20000, { hex: '0102' }]))[20000]).toEqual({ hex: '0102' });
    const key = '060E2B34020301010E0103031E000000';
    expect(json(fromHex(`${key} 02 ABCD`))).toEqual({ [key]: { hex: 'ABCD' } });
  });

  it('keeps the items before one that runs past its end', () => {
    const packet = summed(`${STAMP} 080193 0A7F41`);
    expect(decodePacket(packet).checksum).toBe('good');
    expect(json(packet)).toMatchObject({ 8: 147, unread: { hex: toHex(packet.subarray(-7)) } });
  });

  it('loses only the bad item of a nested set', () => {
    expect(nested(95, '01022D00 090101')).toEqual({ 1: 45, 9: { hex: '01' } });
  });

  it.each([
    ['time-stamp-not-first | ST 0601 | ST 0601.8-09', summed(`410113 ${STAMP}`)],
    ['checksum-not-last | ST 0601 | ST 0601.8-11', packetOf('ST0601', `${STAMP} 410113`)],
    ['missing-version | ST 0601 | ST 0601.8-12', summed(STAMP)],
    ['repeated-item | ST 0601 tag 8 | ST 0601.13-24', uas([8, 1], [8, 2])],
    ['empty-required-item | ST 0601 tag 65 | ST 0601.14-32', summed(`${STAMP} 4100`)],
    ['illegal-value | ST 0601 tag 63 | ST 0601.8-14', uas([63, 209])],
    ['illegal-value | ST 0601 tag 102 | ST 0601.10-22', uas([102, { hex: '01 40 3F800000' }])],
    [
      'illegal-value | ST 0601 tag 138 | ST 0601.13-30',
      uas([138, { count: 1, payloads: [{ id: 1, type: 0, name: 'EO' }] }]),
    ],
    ['incomplete-set | ST 0601 tag 48', uas([48, { 1: 1 }])],
    [
      'time-stamp-not-first | ST 0809 | ST 0809.1-02',
      encodePacket('ST0809', [
        [16, 20],
        [2, 1],
        [1, 5],
      ]),
    ],
    [
      'version-not-second | ST 0809 | ST 0809.1-03',
      encodePacket('ST0809', [
        [1, 5],
        [16, 20],
        [2, 1],
      ]),
    ],
    [
      'repeated-item | ST 0809 tag 16 | ST 0809.1-04',
      encodePacket('ST0809', [
        [1, 5],
        [2, 1],
        [16, 20],
        [16, 21],
      ]),
    ],
  ])('is reported as %s', (expected, packet) => {
    expect(problems(packet)).toEqual([expected]);
  });

  it('names the limit when sets nest more than 16 deep', () => {
    const nest = (depth) => (depth === 0 ? { 8: 1 } : { 100: nest(depth - 1) });
    const causes = (depth) => {
      const found = [];
      decodePacket(uas([100, nest(depth - 1)]), ({ cause }) => found.push(cause));
      return found;
    };
    expect(causes(16)).toEqual([]);
    expect(causes(17)).toEqual([expect.stringContaining('limit of 16')]);
  });

  it.each([
    ['an array of 2^28 by 2^28 elements', 95, '1612 02 FFFFFF7F FFFFFF7F 04 05 00000000 000000'],
    ['correlations of 2^28 items', 102, 'FFFFFF7F 80 00'],
  ])('does not unfold %s', (_, tag, hex) => {
    const found = [];
    decodePacket(uas([tag, { hex }]), ({ cause }) => found.push(cause));
    expect(found).toEqual([expect.stringContaining('past the limit')]);
  });
});

describe('the other sets', () => {
  it('gives an array for a tag that may repeat, once it does', () => {
    const command = (commandId) => ({ commandId, command: 'Go' });
    expect(json(uas([115, command(1)]))[115]).toEqual(command(1));
    expect(json(uas([115, command(1)], [115, command(2)]))[115]).toEqual([command(1), command(2)]);
  });

  it('reads ST 0102', () => {
    expect(nested(48, '010101 020107 03052F2F555341 0C0107 0D06005500530041 1602000A')).toEqual({
      1: 1,
      2: 7,
      3: '//USA',
      12: 7,
      13: 'USA',
      22: 10,
    });
  });

  it.each(['0055 0053', 'FEFF 0055 0053', 'FFFE 5500 5300', '5500 5300', '5553'])(
    'reads the country code %s as US',
    (hex) => {
      expect(nested(48, `0D${toHex(withLength(fromHex(hex)))}`)[13]).toBe('US');
    },
  );

  it('reads the spelled-out classification of a universal security set', () => {
    const item = `060E2B34 01010103 02080201 00000000 08 ${toHex(new TextEncoder().encode('SECRET//'))}`;
    expect(json(fromHex(`060E2B34 02010101 02080200 00000000 19 ${item}`))).toEqual({ 1: 4 });
  });

  it.each([
    ['as a universal set', `060E2B34 01010103 02080201 00000000 06 534543524554`],
    ['with its own key', '060E2B34 02030101 0E010303 02000000 03 010104'],
  ])('still reads a marking that tag 48 holds %s, and reports it', (_, hex) => {
    expect(nested(48, hex)).toEqual({ 1: 4 });
    expect(problems(uas([48, { hex }]))).toContain('illegal-value | ST 0601 tag 48 | ST 0601.14-31');
  });

  it('reads ST 0809, whose table has 39 items', () => {
    const packet = fromHex(
      '060E2B34022B01010E0103010E000000 17 0108000459F4A6AA4AA8 02020001 100441AC0000 1D0101',
    );
    expect(json(packet)).toEqual({ 1: 1224807209913000, 2: 1, 16: 21.5, 29: 1 });
    expect(SETS.ST0809.table.size).toBe(39);
  });

  it('reads standalone VMTI', () => {
    const packet = packetOf(
      'ST0903',
      `${STAMP} 040105 060101 08020780 09020438 6516 15 01 0103064000 050150 110A42800000488000002A94 0102E70B`,
    );
    expect(decodePacket(packet).checksum).toBe('good');
    expect(json(packet)[101]).toEqual([{ id: 1, 1: 409600, 5: 80, 17: { lat: 43, lon: 110, hae: 10000 } }]);
  });

  it.each([
    ['that gives its version last', '040103'],
    ['that leaves its version out', ''],
  ])('reads the linear numbers of VMTI 3 %s', (_, version) => {
    const [target] = nested(74, `6511 10 01 0A01FF 110A C0000000 40000000 FFFF ${version}`)[101];
    expect(target[10]).toBeCloseTo(-19.2 / 8388607, 12);
    expect(target[17]).toEqual({ lat: expect.closeTo(45, 6), lon: expect.closeTo(-90, 6), hae: 19000 });
  });

  it('reads ST 1206', () => {
    expect(nested(95, '01022D00 02022D00 030101 050400000400')).toEqual({ 1: 45, 2: 0, 3: 1, 5: 0.5 });
  });

  it.each([
    ['IMAPB', '02 00000000 42C80000 0A00 1400 1E00 2800', [10, 20, 30, 40]],
    ['booleans', '03 90', [true, false, false, true]],
    ['biased integers', '04 64 00 01 02 8100', [100, 101, 102, 228]],
    ['runs', '05 0007 0009 01 00 01 02', [7, 7, 9, 9]],
  ])('unpacks an ST 1303 array of %s', (_, packed, elements) => {
    const item = toHex(withLength(fromHex(`02 02 02 02 ${packed}`)));
    expect(nested(98, `04${item}`)[4]).toEqual({ dimensions: [2, 2], elements });
  });

  it('maps EG 0104 onto ST 0601, and keeps what has no tag there under a name', () => {
    const packet = packetOf(
      'EG0104',
      `060E2B34 01010107 07011001 06000000 04 C2B40000
       060E2B34 01010103 07010201 02040200 08 4046800000000000
       060E2B34 01010101 07020102 07010000 0F ${toHex(new TextEncoder().encode('20080915T214659'))}
       060E2B34 01010101 07011001 02000000 04 42F00000
       060E2B34 01010101 7F7F7F7F 00000000 01 AB`,
    );
    expect(json(packet)).toEqual({
      5: 270,
      13: 45,
      72: Date.parse('2008-09-15T21:46:59Z') * 1000,
      angleToNorth: 120,
      '060E2B34010101017F7F7F7F00000000': { hex: 'AB' },
    });
  });
});
