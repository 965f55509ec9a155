import type { EntryPoint } from './picture';

/** What a decoder has to be told about a sequence of pictures. */
export interface VideoFormat {
  /** As in RFC 6381, such as `avc1.64001F`. */
  codecString: string;
  /** In coded pixels, before cropping. */
  width: number;
  height: number;
  interlaced: boolean;
  /** A pixel's width over its height; null where that is left to the decoder. */
  pixelAspect: number | null;
}

/** What the units in front of a picture's first slice have said about it. */
export interface Preamble {
  /** ST 0604, in microseconds; NaN where there is none. */
  stamp: number;
  hasRecoveryPoint: boolean;
  hasSequenceHeader: boolean;
}

export interface Slice {
  /** It is the first of a frame or field. */
  isFirst: boolean;
  isIntra: boolean;
  /** What its picture is, provided that the other slices are like it. */
  entry: EntryPoint;
  /** The picture may have predicted slices too, which would make it no entry point. */
  isEntryInDoubt: boolean;
  structure: 'frame' | 'top' | 'bottom';
  /** Equal in the two fields of a frame. */
  frameNumber: number;
  /** The place in presentation order, modulo `orderRange`. A range of 0 means decode order. */
  order: number;
  orderRange: number;
  /** The count of `order` starts again here. */
  restartsOrder: boolean;
  /** Null until the stream has sent its parameter sets. */
  format: VideoFormat | null;
}

export type UnitRole =
  | 'slice'
  /** A parameter set, or in MPEG-2 a sequence header. */
  | 'parameters'
  /** Anything else that comes in front of a picture's slices. */
  | 'preamble'
  /** The part of a preamble to which a PTS refers, where that is not its start. */
  | 'picture-header'
  /** Supplemental information that follows the slices. */
  | 'suffix'
  | 'ignored';

/** One codec's headers. A unit is what follows a start code, with emulation prevention removed. */
export interface VideoSyntax {
  readonly hasEmulationPrevention: boolean;
  roleOf(firstByte: number): UnitRole;
  /** Takes in any unit but a slice. */
  readHeader(unit: Uint8Array, length: number, preamble: Preamble): void;
  /** Null for a slice that is broken, or belongs to another layer. */
  readSlice(unit: Uint8Array, length: number, preamble: Preamble): Slice | null;
}
