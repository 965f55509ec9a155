import { concatBytes, fromHex } from '../src/formats/bytes';
import type { VideoCodec } from '../src/formats/mpegts/program';

const MISP_MICROSECONDS = new TextEncoder().encode('MISPmicrosectime');
const HEVC_MICROSECONDS = fromHex('a8687dd4-d759-3758-a5ce-f0338b6545f1');
const LOCKED = 0x1f;

/** What goes before and after the time, and how the first slice is known by the byte after its start code. */
const CARRIERS: Record<VideoCodec, { head: Uint8Array[]; tail: number[]; isSlice(byte: number): boolean }> = {
  mpeg2: { head: [fromHex('000001 B2'), MISP_MICROSECONDS], tail: [], isSlice: (byte) => byte === 1 },
  h264: {
    head: [fromHex('000001 06 05 1C'), MISP_MICROSECONDS],
    tail: [0x80],
    isSlice: (byte) => (byte & 0x1f) <= 5,
  },
  hevc: {
    head: [fromHex('000001 4E01 05 1C'), HEVC_MICROSECONDS],
    tail: [0x80],
    isSlice: (byte) => byte >> 1 < 32,
  },
};

/** Puts an ST 0604 time stamp in front of a coded picture's first slice. */
export function withTimeStamp(picture: Uint8Array, codec: VideoCodec, microseconds: number): Uint8Array {
  const { head, tail, isSlice } = CARRIERS[codec];
  const slice = picture.findIndex(
    (byte, at) => byte === 0 && picture[at + 1] === 0 && picture[at + 2] === 1 && isSlice(picture[at + 3]!),
  );
  const time = fromHex(microseconds.toString(16).padStart(16, '0').match(/.{4}/g)!.join('FF'));
  return concatBytes([picture.subarray(0, slice), ...head, [LOCKED], time, tail, picture.subarray(slice)]);
}
