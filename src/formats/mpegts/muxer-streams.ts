import { concatBytes, fromHex } from '../bytes';
import type { MuxStream } from './muxer-tables';

export const STREAM_IDS = { video: 0xe0, audio: 0xc0, private: 0xbd, metadata: 0xfc } as const;

/** How a program map declares each kind of stream. KLV follows MISB ST 1402. */
export const DECLARATIONS = {
  mpeg2: { streamType: 0x02 },
  h264: { streamType: 0x1b },
  hevc: { streamType: 0x24 },
  mp2: { streamType: 0x03 },
  aac: { streamType: 0x0f },
  ac3: { streamType: 0x81 },
  /** A metadata descriptor that names "KLVA", then a metadata STD descriptor. */
  synchronousKlv: {
    streamType: 0x15,
    descriptors: fromHex('26 09 0100 FF 4B4C5641 00 0F  27 09 C00000 C00000 C00000'),
  },
  /** A registration descriptor that names "KLVA". */
  asynchronousKlv: { streamType: 0x06, descriptors: fromHex('05 04 4B4C5641') },
} satisfies Record<string, Omit<MuxStream, 'pid'>>;

const FRAGMENT_BITS = { whole: 0xc0, first: 0x80, middle: 0x00, last: 0x40 };
const RANDOM_ACCESS_AND_RESERVED = 0x1f;

/** A metadata access-unit cell of service 0, the wrapping of synchronous KLV. */
export function metadataCell(
  data: Uint8Array,
  sequence: number,
  fragment: keyof typeof FRAGMENT_BITS = 'whole',
): Uint8Array {
  const flags = FRAGMENT_BITS[fragment] | RANDOM_ACCESS_AND_RESERVED;
  return concatBytes([[0, sequence % 256, flags, data.length >> 8, data.length & 0xff], data]);
}
