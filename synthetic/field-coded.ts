// x264 cannot code fields as pictures, so this writes such H.264 itself, from uncompressed macroblocks.
import { concatBytes } from '../src/formats/bytes';
import { BAR_COUNT } from './bars';
import { PIDS } from './carriage';
import type { Multiplex } from './multiplex';
import { editUnits } from './repackage';

const GOP_FRAMES = 30;
const FIELD_TICKS = 1500;
const I_PCM = 25;
/** Y, Cb and Cr, by the bar's bit. */
const BAR_COLORS = [
  [145, 54, 34],
  [106, 202, 222],
] as const;

const bits = (value: number, count: number) => value.toString(2).padStart(count, '0');
const golomb = (value: number) => bits(value + 1, 2 * Math.floor(Math.log2(value + 1)) + 1);
const aligned = (text: string) => text.padEnd(8 * Math.ceil(text.length / 8), '0');

function nalUnit(header: number, body: string): Uint8Array {
  const bytes = aligned(`${body}1`).match(/.{8}/g)!;
  return concatBytes([[0, 0, 0, 1, header], bytes.map((byte) => parseInt(byte, 2))]);
}

/** Main profile, 8 bits each of frame number and picture order, 12 by 2 macroblocks. */
const SPS = nalUnit(
  0x67,
  bits(77, 8) + bits(30, 16) + [0, 4, 0, 4, 2].map(golomb).join('') + `0${golomb(BAR_COUNT - 1)}100100`,
);
/** CAVLC, and every default. */
const PPS = nalUnit(0x68, '1100111000111000');

function field(frame: number, isBottom: boolean): Uint8Array {
  const inGop = frame % GOP_FRAMES;
  const isIdr = inGop === 0 && !isBottom;
  let slice = [0, 7, 0].map(golomb).join('') + bits(inGop, 8) + (isBottom ? '11' : '10');
  slice += (isIdr ? golomb(0) : '') + bits(2 * inGop + Number(isBottom), 8) + (isIdr ? '001' : '01');
  for (let bar = 0; bar < BAR_COUNT; bar++) {
    const [y, cb, cr] = BAR_COLORS[(frame >> bar) & 1]!;
    slice =
      aligned(slice + golomb(I_PCM)) +
      bits(y, 8).repeat(256) +
      bits(cb, 8).repeat(64) +
      bits(cr, 8).repeat(64);
  }
  return concatBytes(isIdr ? [SPS, PPS, nalUnit(0x65, slice)] : [nalUnit(0x61, slice)]);
}

/** Replaces the pictures of a recording with no B-frames by fields, one to a PES packet, with no delimiters. */
export function codeAsFields(multiplex: Multiplex): Multiplex {
  return editUnits(multiplex, PIDS.video, (unit) => [
    { ...unit, payload: field(unit.frame, false) },
    {
      ...unit,
      payload: field(unit.frame, true),
      pts: unit.pts! + FIELD_TICKS,
      dts: unit.dts! + FIELD_TICKS,
      randomAccess: false,
    },
  ]);
}
