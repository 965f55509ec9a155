import fc from 'fast-check';
import { expect, test } from 'vitest';
import { concatBytes, fromHex, toHex } from '../bytes';
import { collectPes } from './collect-pes';
import { Demuxer } from './demuxer';
import { Muxer } from './muxer';
import { DECLARATIONS, metadataCell } from './muxer-streams';

const program = (number, streams) => ({ number, pmtPid: 0xfff + number, pcrPid: 0x100, streams });

test('writes the same tables as FFmpeg does for one H.264 stream', () => {
  const bytes = new Muxer().tables([program(1, [{ pid: 0x100, ...DECLARATIONS.h264 }])]);
  expect(toHex(bytes.subarray(0, 21))).toBe('474000100000B00D0001C100000001F0002AB104B2');
  expect(toHex(bytes.subarray(188, 214))).toBe('475000100002B0120001C10000E100F0001BE100F00015BD4D56');
});

test('a program map longer than one packet, and several programs, are read back', () => {
  const many = Array.from({ length: 40 }, (_, i) => ({ pid: 0x200 + i, ...DECLARATIONS.asynchronousKlv }));
  let programs;
  const demuxer = new Demuxer({ programs: (found) => (programs = found) });
  demuxer.push(new Muxer().tables([program(1, many), program(2, [{ pid: 0x100, ...DECLARATIONS.hevc }])]));
  demuxer.flush();
  expect(programs[0].streams.map(({ kind }) => kind)).toEqual(Array(40).fill('klv'));
  expect(programs[1].streams).toMatchObject([{ pid: 0x100, codec: 'hevc' }]);
});

test('the PCR keeps all 33 bits of its base', () => {
  const bytes = new Muxer().pes({ pid: 0x100, streamId: 0xe0, payload: fromHex('00'), pcr: 0x1_2345_6789 });
  expect(toHex(bytes.subarray(5, 12))).toBe('1091A2B3C4FE00');
});

test('a whole metadata unit gets the cell header of ISO/IEC 13818-1', () => {
  expect(toHex(metadataCell(new Uint8Array(114), 256 + 7).subarray(0, 5))).toBe('0007DF0072');
});

test('PES packets of any length and time come back from the demuxer unchanged', () => {
  const pes = fc.record({
    payload: fc
      .oneof(fc.integer({ min: 1, max: 400 }), fc.integer({ min: 65_500, max: 65_600 }))
      .map((length) => new Uint8Array(length).map((_, i) => i)),
    pts: fc.option(fc.integer({ min: 0, max: 2 ** 33 - 1 })),
    randomAccess: fc.boolean(),
  });
  const roundTrip = fc.property(fc.array(pes, { minLength: 1, maxLength: 20 }), (written) => {
    const muxer = new Muxer();
    const read = [];
    const demuxer = new Demuxer({ report: (problem) => expect.fail(problem.cause) });
    demuxer.listen(
      0x100,
      collectPes((found) => read.push(found)),
    );
    demuxer.push(concatBytes(written.map((unit) => muxer.pes({ pid: 0x100, streamId: 0xe0, ...unit }))));
    demuxer.flush();
    const essence = ({ payload, pts, randomAccess }) => [
      Buffer.from(payload).toString('hex'),
      pts,
      randomAccess,
    ];
    expect(read.map(essence)).toEqual(written.map(essence));
  });
  fc.assert(roundTrip, { seed: 1, numRuns: 20 });
});
