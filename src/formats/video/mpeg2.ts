import { BitReader } from './bit-reader';
import type { Preamble, Slice, UnitRole, VideoFormat, VideoSyntax } from './syntax';
import { readTimeStamp } from './time-stamp';

const CODE = { picture: 0, lastSlice: 0xaf, userData: 0xb2, sequence: 0xb3, extension: 0xb5, group: 0xb8 };
const EXTENSION = { sequence: 1, pictureCoding: 8 };
const I_PICTURE = 1;
const TEMPORAL_REFERENCE_RANGE = 1024;
/** By picture_structure. */
const STRUCTURES = ['frame', 'top', 'bottom', 'frame'] as const;

/** MPEG-2 video, and MPEG-1, which lacks only the extensions. */
export class Mpeg2Syntax implements VideoSyntax {
  readonly hasEmulationPrevention = false;
  private format: VideoFormat | null = null;
  private group: 'closed' | 'open' | null = null;
  /** From the picture header, until its first slice comes. */
  private picture: Slice | null = null;

  roleOf(code: number): UnitRole {
    if (code === CODE.picture) return 'picture-header';
    if (code <= CODE.lastSlice) return 'slice';
    if (code === CODE.sequence) return 'parameters';
    return code === CODE.userData || code === CODE.extension || code === CODE.group ? 'preamble' : 'ignored';
  }

  readHeader(unit: Uint8Array, length: number, preamble: Preamble): void {
    const reader = new BitReader(unit, 1, length);
    switch (unit[0]) {
      case CODE.sequence: {
        const [width, height] = [reader.bits(12), reader.bits(12)];
        this.format = { codecString: 'mp2v', width, height, interlaced: false, pixelAspect: null };
        preamble.hasSequenceHeader = true;
        break;
      }
      case CODE.group:
        reader.skip(25);
        this.group = reader.flag() ? 'closed' : 'open';
        break;
      case CODE.picture:
        this.readPictureHeader(reader);
        break;
      case CODE.extension:
        this.readExtension(reader);
        break;
      case CODE.userData:
        if (Number.isNaN(preamble.stamp)) preamble.stamp = readTimeStamp(unit, 1, length);
    }
  }

  /** Gives only the first slice of each picture. */
  readSlice(): Slice | null {
    const { picture } = this;
    this.picture = null;
    return picture;
  }

  private readPictureHeader(reader: BitReader): void {
    const temporalReference = reader.bits(10);
    const isIntra = reader.bits(3) === I_PICTURE;
    this.picture = {
      isFirst: true,
      isIntra,
      entry: isIntra && this.format ? (this.group ?? 'open') : 'none',
      isEntryInDoubt: false,
      structure: 'frame',
      frameNumber: temporalReference,
      order: temporalReference,
      orderRange: TEMPORAL_REFERENCE_RANGE,
      restartsOrder: this.group !== null,
      format: this.format,
    };
    this.group = null;
  }

  private readExtension(reader: BitReader): void {
    const kind = reader.bits(4);
    if (kind === EXTENSION.sequence && this.format) {
      reader.skip(8);
      this.format = { ...this.format, interlaced: !reader.flag() };
    }
    if (kind === EXTENSION.pictureCoding && this.picture) {
      reader.skip(18);
      this.picture.structure = STRUCTURES[reader.bits(2)]!;
    }
  }
}
