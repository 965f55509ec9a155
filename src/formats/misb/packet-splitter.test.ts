import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { flipByte, noise } from '../../../synthetic/damage';
import { concatBytes, fromHex } from '../bytes';
import { encodePacket } from './encode';
import { PacketSplitter } from './packet-splitter';

const packet = (n) =>
  encodePacket('ST0601', [
    [2, 1e15 + n],
    [3, 'M'.repeat(1 + ((n * 41) % 120))],
    [10, 'P'.repeat(20)],
    [65, 14],
  ]);
const PACKETS = [0, 1, 2, 3, 4].map(packet);

function split(parts, chunkSize = Infinity) {
  const found = { packets: [], checksums: [], origins: [], problems: [] };
  const splitter = new PacketSplitter({
    packet(bytes, { checksum }, origin) {
      found.packets.push(bytes);
      found.checksums.push(checksum);
      found.origins.push(origin);
    },
    report: ({ code }) => found.problems.push(code),
  });
  const bytes = concatBytes(parts);
  for (let at = 0; at < bytes.length; at += chunkSize) splitter.push(bytes.subarray(at, at + chunkSize), at);
  splitter.flush();
  return found;
}

describe('PacketSplitter', () => {
  it('tells which push each packet began in', () => {
    expect(split(PACKETS.slice(0, 2), 50).origins).toEqual([0, 50 * Math.floor(PACKETS[0].length / 50)]);
  });

  it('passes over padding in silence, and reports other junk', () => {
    const parts = [PACKETS[0], new Uint8Array(40).fill(0xff), PACKETS[1], noise(90), PACKETS[2]];
    expect(split(parts)).toMatchObject({ packets: PACKETS.slice(0, 3), problems: ['klv-junk'] });
  });

  it('restores keys that lost their first five bytes', () => {
    const { packets, checksums, problems } = split(PACKETS.map((bytes) => bytes.subarray(5)));
    expect(packets).toEqual(PACKETS);
    expect(new Set([...checksums, ...problems])).toEqual(new Set(['good', 'key-stripped']));
  });

  it('gives a corrupt packet with its verdict', () => {
    expect(split([flipByte(PACKETS[0], -10), PACKETS[1]]).checksums).toEqual(['bad', 'good']);
  });

  it('refuses a length over the limit without waiting for its bytes', () => {
    const huge = concatBytes([PACKETS[0].subarray(0, 16), fromHex('84 01000001')]);
    expect(split([huge, PACKETS[1]])).toMatchObject({ packets: [PACKETS[1]], problems: ['klv-too-long'] });
  });

  it('reports a last packet that is cut short', () => {
    expect(split([PACKETS[0], PACKETS[1].subarray(0, 30)])).toMatchObject({
      packets: [PACKETS[0]],
      problems: ['klv-cut-short'],
    });
  });

  it('loses only the packet that is cut, wherever it is cut and however the bytes come', () => {
    const property = fc.property(
      fc.integer({ min: 1, max: PACKETS[2].length - 1 }),
      fc.integer({ min: 1, max: 400 }),
      (kept, chunk) => {
        const { packets, checksums } = split(PACKETS.with(2, PACKETS[2].subarray(0, kept)), chunk);
        expect(packets.filter((_, i) => checksums[i] === 'good')).toEqual(PACKETS.toSpliced(2, 1));
      },
    );
    fc.assert(property, { seed: 3, numRuns: 600 });
  });

  it('finds every packet among any junk', () => {
    const property = fc.property(
      fc.array(fc.uint8Array({ maxLength: 40 }), { minLength: 5, maxLength: 5 }),
      fc.integer({ min: 1, max: 400 }),
      (junk, chunk) => {
        expect(
          split(
            PACKETS.flatMap((bytes, i) => [junk[i], bytes]),
            chunk,
          ).packets,
        ).toEqual(PACKETS);
      },
    );
    fc.assert(property, { seed: 4, numRuns: 200 });
  });
});
