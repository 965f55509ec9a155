import { toHex } from '../bytes';
import { BitReader } from './bit-reader';
import type { VideoFormat } from './syntax';

export interface H264Sps {
  id: number;
  hasSeparateColorPlanes: boolean;
  frameNumberBits: number;
  /** 0 where slices carry no pic_order_cnt_lsb. */
  orderBits: number;
  referenceFrames: number;
  format: VideoFormat;
}

const PROFILES_WITH_CHROMA_FORMAT = new Set([44, 83, 86, 100, 110, 118, 122, 128, 134, 135, 138, 139, 244]);
const CHROMA_444 = 3;
const MACROBLOCK_PIXELS = 16;
const EXTENDED_SAR = 255;
/** By aspect_ratio_idc (Table E-1). */
// prettier-ignore
const PIXEL_ASPECTS = [
  1, 1, 12 / 11, 10 / 11, 16 / 11, 40 / 33, 24 / 11, 20 / 11, 32 / 11, 80 / 33, 18 / 11, 15 / 11, 64 / 33,
  160 / 99, 4 / 3, 3 / 2, 2,
];

/** H.264 section 7.3.2.1.1. Null if the unit is broken. */
export function readH264Sps(unit: Uint8Array, length: number): H264Sps | null {
  const reader = new BitReader(unit, 4, length);
  const id = reader.unsigned();
  const hasSeparateColorPlanes = PROFILES_WITH_CHROMA_FORMAT.has(unit[1]!) && readChromaFormat(reader);
  const frameNumberBits = reader.unsigned() + 4;
  const orderBits = readOrderBits(reader);
  const referenceFrames = reader.unsigned();
  reader.skip(1);
  const width = (reader.unsigned() + 1) * MACROBLOCK_PIXELS;
  const mapHeight = (reader.unsigned() + 1) * MACROBLOCK_PIXELS;
  const interlaced = !reader.flag();
  reader.skip(interlaced ? 2 : 1);
  const isCropped = reader.flag();
  for (let edge = 0; isCropped && edge < 4; edge++) reader.unsigned();
  const pixelAspect = readPixelAspect(reader);
  if (reader.isPastEnd || id > 31 || frameNumberBits > 16 || orderBits > 16) return null;

  const codecString = `avc1.${toHex(unit.subarray(1, 4))}`;
  const format = { codecString, width, height: mapHeight * (interlaced ? 2 : 1), interlaced, pixelAspect };
  return { id, hasSeparateColorPlanes, frameNumberBits, orderBits, referenceFrames, format };
}

/** Returns separate_colour_plane_flag. */
function readChromaFormat(reader: BitReader): boolean {
  const is444 = reader.unsigned() === CHROMA_444;
  const hasSeparatePlanes = is444 && reader.flag();
  reader.unsigned();
  reader.unsigned();
  reader.skip(1);
  const scalingLists = reader.flag() ? (is444 ? 12 : 8) : 0;
  for (let list = 0; list < scalingLists; list++) {
    if (reader.flag()) skipScalingList(reader, list < 6 ? 16 : 64);
  }
  return hasSeparatePlanes;
}

function skipScalingList(reader: BitReader, size: number): void {
  for (let i = 0, scale = 8; i < size && scale !== 0; i++) scale = (scale + reader.signed()) & 0xff;
}

function readOrderBits(reader: BitReader): number {
  const type = reader.unsigned();
  if (type === 0) return reader.unsigned() + 4;
  if (type === 1) {
    reader.skip(1);
    reader.signed();
    reader.signed();
    for (let cycle = Math.min(255, reader.unsigned()); cycle > 0; cycle--) reader.signed();
  }
  return 0;
}

function readPixelAspect(reader: BitReader): number {
  const isStated = reader.flag() && reader.flag();
  if (!isStated) return 1;
  const code = reader.bits(8);
  if (code !== EXTENDED_SAR) return PIXEL_ASPECTS[code] ?? 1;
  const [across, down] = [reader.bits(16), reader.bits(16)];
  return across > 0 && down > 0 ? across / down : 1;
}
