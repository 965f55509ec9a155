import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { noise } from '../../synthetic/damage';
import { PacketStoreReader, PacketStoreWriter } from './stored-packets';

function store(packets) {
  const writer = new PacketStoreWriter();
  for (const packet of packets) writer.add(packet);
  return writer.take();
}

describe('stored packets', () => {
  it('come back exactly, in any order', () => {
    const packet = fc.oneof(
      fc.uint8Array({ max: 2, maxLength: 150, size: 'max' }),
      fc.tuple(fc.nat(200), fc.nat(200)).map(([length, at]) => new Uint8Array(length).fill(1, at, at + 3)),
    );
    const packets = fc.array(packet, {
      minLength: 1,
      maxLength: 200,
      size: 'max',
    });
    const property = fc.property(
      packets,
      fc.array(fc.nat(), { minLength: 20, maxLength: 40 }),
      (sent, picks) => {
        const [stored, reader] = [store(sent), new PacketStoreReader()];
        for (const pick of picks)
          expect(reader.read(stored, pick % sent.length)).toEqual(sent[pick % sent.length]);
      },
    );
    fc.assert(property, { seed: 5, numRuns: 60 });
  });

  it('cost one bit for eight bytes that repeat', () => {
    const first = noise(240);
    expect(store([first, first.with(7, ~first[7])]).bytes.length).toBe(240 + Math.ceil(240 / 64) + 2);
  });
});
