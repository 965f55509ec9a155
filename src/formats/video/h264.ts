import { BitReader } from './bit-reader';
import { type H264Sps, readH264Sps } from './h264-sps';
import type { EntryPoint } from './picture';
import { readSei } from './sei';
import type { Preamble, Slice, UnitRole, VideoSyntax } from './syntax';

const NAL = { slice: 1, partitionA: 2, idr: 5, sei: 6, sps: 7, pps: 8, delimiter: 9 };
const NAL_TYPE_MASK = 0x1f;
const FORBIDDEN_BIT = 0x80;
const I_SLICE = 2;
/** Added to slice_type, it says that the picture's other slices have the same type. */
const THROUGHOUT = 5;

export class H264Syntax implements VideoSyntax {
  readonly hasEmulationPrevention = true;
  private readonly spsById = new Map<number, H264Sps>();
  private readonly spsIdOfPps = new Map<number, number>();

  roleOf(firstByte: number): UnitRole {
    switch (firstByte & (FORBIDDEN_BIT | NAL_TYPE_MASK)) {
      case NAL.slice:
      case NAL.partitionA:
      case NAL.idr:
        return 'slice';
      case NAL.sps:
      case NAL.pps:
        return 'parameters';
      case NAL.sei:
      case NAL.delimiter:
        return 'preamble';
      default:
        return 'ignored';
    }
  }

  readHeader(unit: Uint8Array, length: number, preamble: Preamble): void {
    const type = unit[0]! & NAL_TYPE_MASK;
    if (type === NAL.sei) readSei(unit, 1, length, preamble);
    if (type === NAL.sps) {
      const sps = readH264Sps(unit, length);
      if (sps) this.spsById.set(sps.id, sps);
      preamble.hasSequenceHeader = true;
    }
    if (type === NAL.pps) {
      const reader = new BitReader(unit, 1, length);
      this.spsIdOfPps.set(reader.unsigned() % 256, reader.unsigned());
    }
  }

  readSlice(unit: Uint8Array, length: number, preamble: Preamble): Slice | null {
    const reader = new BitReader(unit, 1, length);
    const isIdr = (unit[0]! & NAL_TYPE_MASK) === NAL.idr;
    const isFirst = reader.unsigned() === 0;
    const type = reader.unsigned();
    if (type >= 2 * THROUGHOUT) return null;
    const sps = this.spsById.get(this.spsIdOfPps.get(reader.unsigned()) ?? -1);
    const isIntra = type % THROUGHOUT === I_SLICE;
    const slice: Slice = {
      isFirst,
      isIntra,
      entry: !sps ? 'none' : isIdr ? 'closed' : entryWithoutIdr(isIntra, sps, preamble),
      isEntryInDoubt: !isIdr && type === I_SLICE,
      structure: 'frame',
      frameNumber: 0,
      order: 0,
      orderRange: 0,
      restartsOrder: isIdr,
      format: sps?.format ?? null,
    };
    if (!sps) return slice;

    const isOtherPlane = sps.hasSeparateColorPlanes && reader.bits(2) > 0;
    slice.frameNumber = reader.bits(sps.frameNumberBits);
    if (sps.format.interlaced && reader.flag()) slice.structure = reader.flag() ? 'bottom' : 'top';
    if (isIdr) reader.unsigned();
    slice.order = reader.bits(sps.orderBits);
    slice.orderRange = sps.orderBits > 0 ? 1 << sps.orderBits : 0;
    return isOtherPlane ? null : slice;
  }
}

function entryWithoutIdr(isIntra: boolean, sps: H264Sps, preamble: Preamble): EntryPoint {
  if (!isIntra) return preamble.hasRecoveryPoint ? 'gradual' : 'none';
  // With several reference frames, pictures after an unmarked I picture may reach back past it.
  return preamble.hasRecoveryPoint || sps.referenceFrames <= 1 ? 'open' : 'gradual';
}
