import { BitReader } from './bit-reader';
import type { EntryPoint } from './picture';
import { readSei } from './sei';
import type { Preamble, Slice, UnitRole, VideoFormat, VideoSyntax } from './syntax';

// prettier-ignore
const NAL = {
  lastPlainSlice: 9, firstBla: 16, idrWithLeading: 19, idr: 20, cra: 21,
  vps: 32, sps: 33, pps: 34, delimiter: 35, prefixSei: 39, suffixSei: 40,
};
const NAL_HEADER_BYTES = 2;
const I_SLICE = 2;
const CHROMA_444 = 3;

interface Sps {
  hasSeparateColorPlanes: boolean;
  orderBits: number;
  format: VideoFormat;
}

interface Pps {
  spsId: number;
  hasOutputFlag: boolean;
  extraHeaderBits: number;
}

export class HevcSyntax implements VideoSyntax {
  readonly hasEmulationPrevention = true;
  private readonly spsById = new Map<number, Sps>();
  private readonly ppsById = new Map<number, Pps>();

  roleOf(firstByte: number): UnitRole {
    const type = firstByte >> 1;
    if (type <= NAL.lastPlainSlice || (type >= NAL.firstBla && type <= NAL.cra)) return 'slice';
    if (type >= NAL.vps && type <= NAL.pps) return 'parameters';
    if (type === NAL.delimiter || type === NAL.prefixSei) return 'preamble';
    return type === NAL.suffixSei ? 'suffix' : 'ignored';
  }

  readHeader(unit: Uint8Array, length: number, preamble: Preamble): void {
    if (!isBaseLayer(unit)) return;
    const type = unit[0]! >> 1;
    if (type === NAL.prefixSei || type === NAL.suffixSei) readSei(unit, NAL_HEADER_BYTES, length, preamble);
    if (type === NAL.pps) this.readPps(new BitReader(unit, NAL_HEADER_BYTES, length));
    if (type === NAL.sps) {
      this.readSps(new BitReader(unit, NAL_HEADER_BYTES, length));
      preamble.hasSequenceHeader = true;
    }
  }

  /** Gives only the first slice of each picture. */
  readSlice(unit: Uint8Array, length: number, preamble: Preamble): Slice | null {
    const reader = new BitReader(unit, NAL_HEADER_BYTES, length);
    if (!isBaseLayer(unit) || !reader.flag()) return null;
    const type = unit[0]! >> 1;
    if (type >= NAL.firstBla) reader.skip(1);
    const pps = this.ppsById.get(reader.unsigned());
    const sps = this.spsById.get(pps?.spsId ?? -1);
    reader.skip(pps?.extraHeaderBits ?? 0);
    const isIntra = reader.unsigned() === I_SLICE;
    reader.skip((pps?.hasOutputFlag ? 1 : 0) + (sps?.hasSeparateColorPlanes ? 2 : 0));
    const isIdr = type === NAL.idr || type === NAL.idrWithLeading;
    return {
      isFirst: true,
      isIntra,
      entry: sps ? entryOf(type, isIntra, preamble) : 'none',
      isEntryInDoubt: false,
      structure: 'frame',
      frameNumber: 0,
      order: sps && !isIdr ? reader.bits(sps.orderBits) : 0,
      orderRange: sps ? 1 << sps.orderBits : 0,
      restartsOrder: type >= NAL.firstBla && type < NAL.cra,
      format: sps?.format ?? null,
    };
  }

  /** H.265 section 7.3.2.2. */
  private readSps(reader: BitReader): void {
    reader.skip(4);
    const subLayers = reader.bits(3);
    reader.skip(1);
    const codecString = readProfileTierLevel(reader, subLayers);
    const id = reader.unsigned();
    const hasSeparateColorPlanes = reader.unsigned() === CHROMA_444 && reader.flag();
    const [width, height] = [reader.unsigned(), reader.unsigned()];
    const cropsAndDepths = reader.flag() ? 6 : 2;
    for (let i = 0; i < cropsAndDepths; i++) reader.unsigned();
    const orderBits = reader.unsigned() + 4;
    if (reader.isPastEnd || id > 15 || orderBits > 16) return;
    const format = { codecString, width, height, interlaced: false, pixelAspect: null };
    this.spsById.set(id, { hasSeparateColorPlanes, orderBits, format });
  }

  private readPps(reader: BitReader): void {
    const [id, spsId] = [reader.unsigned(), reader.unsigned()];
    reader.skip(1);
    this.ppsById.set(id % 64, { spsId, hasOutputFlag: reader.flag(), extraHeaderBits: reader.bits(3) });
  }
}

function isBaseLayer(unit: Uint8Array): boolean {
  return (unit[0]! & 1) === 0 && unit[1]! >> 3 === 0;
}

function entryOf(type: number, isIntra: boolean, preamble: Preamble): EntryPoint {
  if (type === NAL.cra || type === NAL.firstBla) return 'open';
  if (type > NAL.firstBla) return 'closed';
  return preamble.hasRecoveryPoint || (isIntra && preamble.hasSequenceHeader) ? 'gradual' : 'none';
}

/** Gives the codec string of ISO/IEC 14496-15 annex E. */
function readProfileTierLevel(reader: BitReader, subLayers: number): string {
  const space = ['', 'A', 'B', 'C'][reader.bits(2)];
  const tier = reader.flag() ? 'H' : 'L';
  const profile = reader.bits(5);
  let compatibility = 0;
  for (let i = 0; i < 32; i++) compatibility += reader.bit() * 2 ** i;
  const constraints = Array.from({ length: 6 }, () => `.${reader.bits(8).toString(16)}`).join('');
  const level = reader.bits(8);

  let subLayerBits = subLayers > 0 ? 2 * (8 - subLayers) : 0;
  for (let i = 0; i < subLayers; i++) subLayerBits += 88 * reader.bit() + 8 * reader.bit();
  reader.skip(subLayerBits);
  const head = `hev1.${space}${profile}.${compatibility.toString(16)}.${tier}${level}`;
  return head + constraints.replace(/(\.0)+$/, '');
}
