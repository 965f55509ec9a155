import fc from 'fast-check';
import { expect, test } from 'vitest';
import { concatBytes, fromHex, toHex } from '../bytes';
import { DatagramReader } from './datagram-reader';

const rtp = (sequence, source = 1) =>
  concatBytes([
    [0x80, 33, sequence >> 8, sequence, 0, 0, 0, 0, 0, 0, 0, source],
    [0x47, sequence],
  ]);

function read(datagrams) {
  const payloads = [];
  const reader = new DatagramReader((bytes) => payloads.push(bytes));
  for (const datagram of datagrams) reader.push(datagram);
  const beforeFlush = payloads.length;
  reader.flush();
  return { payloads, beforeFlush, order: payloads.map((payload) => payload[1]) };
}

test('bare datagrams pass unchanged, even one that starts like RTP', () => {
  const datagrams = [fromHex('47 01'), rtp(5)];
  expect(read(datagrams).payloads).toEqual(datagrams);
});

test('contributing sources, an extension and padding are not payload', () => {
  const datagram = fromHex('B1 21 0001 00000000 00000001  AAAAAAAA  BEDE 0001 11223344  47 55  00 00 03');
  expect(read([datagram]).payloads.map((payload) => toHex(payload))).toEqual(['4755']);
});

test('swapped and repeated packets come out once and in order, across the wrap of their numbers', () => {
  expect(read([65_534, 0, 65_535, 0, 65_534, 1].map((sequence) => rtp(sequence))).order).toEqual([
    254, 255, 0, 1,
  ]);
});

test('a lost packet holds up the others only for a while', () => {
  const sequences = Array.from({ length: 60 }, (_, index) => index).filter((sequence) => sequence !== 3);
  const { order, beforeFlush } = read(sequences.map((sequence) => rtp(sequence)));
  expect(order).toEqual(sequences);
  expect(beforeFlush).toBe(59);
});

test('a restarted sender is followed at once', () => {
  expect(read([rtp(100), rtp(101), rtp(90, 2), rtp(91, 2)]).order).toEqual([100, 101, 90, 91]);
});

test('RTCP on the same port is left out', () => {
  expect(read([rtp(1), fromHex('80 C8 0006 00000001 00000000 47'), rtp(2)]).order).toEqual([1, 2]);
});

test('no datagram makes it throw or give out more than came in', () => {
  const anyBytes = fc.uint8Array({ maxLength: 40 });
  const datagram = fc.oneof(
    anyBytes,
    anyBytes.map((bytes) => concatBytes([[0xb2], bytes])),
    fc.nat(65_535).map((n) => rtp(n)),
  );
  const bounded = fc.property(fc.array(datagram, { maxLength: 80 }), (datagrams) => {
    expect(concatBytes(read(datagrams).payloads).length).toBeLessThanOrEqual(concatBytes(datagrams).length);
  });
  fc.assert(bounded, { seed: 1 });
});
