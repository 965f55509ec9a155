import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  dropPackets,
  duplicatePackets,
  insertJunk,
  insertNullPackets,
  noise,
  withPacketSize,
} from '../../../synthetic/damage';
import { concatBytes } from '../bytes';
import { collectPes } from './collect-pes';
import { Demuxer } from './demuxer';
import { Muxer } from './muxer';
import { DECLARATIONS } from './muxer-streams';

const PID = 0x100;
const PROGRAM = {
  number: 1,
  pmtPid: 0x1000,
  pcrPid: PID,
  streams: [{ pid: PID, ...DECLARATIONS.synchronousKlv }],
};
const PAYLOADS = Array.from({ length: 20 }, (_, i) => noise(150 + 37 * i, i + 1));
const ptsOf = (i) => 2 ** 33 - 100_000 + 3000 * i;

function write(payloads = PAYLOADS) {
  const muxer = new Muxer();
  const packets = payloads.map((payload, i) =>
    muxer.pes({ pid: PID, streamId: 0xfc, payload, pts: ptsOf(i) }),
  );
  return concatBytes([new Muxer().tables([PROGRAM]), ...packets]);
}

function read(bytes, chunkSize = Infinity) {
  const found = { packets: [], problems: [], programs: [] };
  const demuxer = new Demuxer({
    programs: (programs) => (found.programs = programs),
    report: ({ code }) => found.problems.push(code),
  });
  demuxer.listen(
    PID,
    collectPes((pes) => found.packets.push(pes)),
  );
  for (let at = 0; at < bytes.length; at += chunkSize) {
    const chunk = bytes.slice(at, at + chunkSize);
    demuxer.push(chunk);
    chunk.fill(0);
  }
  demuxer.flush();
  return { ...found, payloads: found.packets.map(({ payload }) => payload) };
}

describe('Demuxer', () => {
  it('gives each PES packet with its 33-bit PTS and its place', () => {
    const bytes = write();
    const { packets, payloads, problems } = read(bytes);
    expect(payloads).toEqual(PAYLOADS);
    expect(packets.map(({ pts }) => pts)).toEqual(PAYLOADS.map((_, i) => ptsOf(i)));
    expect(packets[0].offset).toBe(2 * 188);
    expect(problems).toEqual([]);
  });

  it('reads the program map', () => {
    expect(read(write()).programs).toEqual([
      { ...PROGRAM, streams: [{ pid: PID, streamType: 0x15, kind: 'klv' }] },
    ]);
  });

  it('follows a map that changes without a new version', () => {
    const changed = { ...PROGRAM, streams: [{ pid: 0x200, ...DECLARATIONS.hevc }] };
    const { programs } = read(concatBytes([write(), new Muxer().tables([changed]), write().subarray(376)]));
    expect(programs[0].streams).toMatchObject([{ pid: 0x200, codec: 'hevc' }]);
  });

  it('ignores a table that fails its CRC', () => {
    const bytes = write();
    bytes[188 + 20] ^= 1;
    expect(read(bytes)).toMatchObject({ programs: [], problems: ['corrupt-table'], payloads: PAYLOADS });
  });

  it.each([192, 204])('reads %i-byte packets', (size) => {
    expect(read(withPacketSize(write(), size))).toMatchObject({ payloads: PAYLOADS, problems: [] });
  });

  it('is not misled by a sync byte in the M2TS time code', () => {
    const bytes = withPacketSize(write(), 192);
    for (let at = 0; at < bytes.length; at += 192) bytes.set([0x47, 0x11, 0x22, 0x33], at);
    expect(read(bytes).payloads).toEqual(PAYLOADS);
  });

  it('loses nothing to junk between any two packets', () => {
    const { payloads, problems } = read(insertJunk(write(), ({ index }) => index > 5 && index % 2 === 0));
    expect(payloads).toEqual(PAYLOADS);
    expect(new Set(problems)).toEqual(new Set(['junk-bytes']));
  });

  it('passes over null packets, and drops duplicates', () => {
    const bytes = insertNullPackets(
      duplicatePackets(write(), ({ index }) => index % 3 === 2),
      ({ index }) => index % 4 === 0,
    );
    const { payloads, problems } = read(bytes, 188);
    expect(payloads).toEqual(PAYLOADS);
    expect(new Set(problems)).toEqual(new Set(['duplicate-packets']));
  });

  it('marks only the PES packet that lost a transport packet', () => {
    const { packets, problems } = read(
      dropPackets(write(), ({ pid, indexInPid }) => pid === PID && indexInPid === 2),
    );
    expect(packets.map(({ damaged }) => damaged)).toEqual(PAYLOADS.map((_, i) => i === 1));
    expect(problems).toEqual(['lost-packets']);
  });

  it('takes a counter that never counts for no loss', () => {
    const bytes = write();
    for (let at = 3; at < bytes.length; at += 188) bytes[at] &= 0xf0;
    expect(read(bytes)).toMatchObject({ payloads: PAYLOADS, problems: [] });
  });

  it('starts and ends inside a packet', () => {
    const { payloads, problems } = read(write().subarray(2 * 188 + 50, -50));
    expect(payloads.slice(0, -1)).toEqual(PAYLOADS.slice(1, -1));
    expect(problems).toEqual(['junk-bytes', 'junk-bytes']);
  });

  it('drops a packet that is cut short by a join, and keeps the next', () => {
    const { payloads } = read(concatBytes([write().subarray(0, -100), write().subarray(376)]));
    expect(payloads.slice(20)).toEqual(PAYLOADS);
  });

  it('gives the same whatever the chunks and the packet size', () => {
    const payloads = fc.array(fc.uint8Array({ minLength: 1, maxLength: 600 }), {
      minLength: 3,
      maxLength: 10,
    });
    const property = fc.property(
      payloads,
      fc.integer({ min: 1, max: 3000 }),
      fc.constantFrom(188, 192, 204),
      (sent, chunk, size) => {
        const bytes = size === 188 ? write(sent) : withPacketSize(write(sent), size);
        expect(read(bytes, chunk).payloads).toEqual(sent);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it('never gives more bytes than it got, however they are corrupted', () => {
    const edits = fc.array(fc.tuple(fc.nat(write().length - 1), fc.nat(255)), {
      maxLength: 200,
      size: 'max',
    });
    const property = fc.property(edits, fc.integer({ min: 100, max: 5000 }), (changes, chunk) => {
      const bytes = write();
      for (const [at, byte] of changes) bytes[at] = byte;
      expect(concatBytes(read(bytes, chunk).payloads).length).toBeLessThan(bytes.length);
    });
    fc.assert(property, { seed: 2, numRuns: 150 });
  });
});
