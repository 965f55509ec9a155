import { ptsDifference } from '../mpegts/clock';
import type { PesConsumer, PesHeader } from '../mpegts/pes';
import type { VideoCodec } from '../mpegts/program';
import { VIDEO_CODECS } from './codecs';
import type { CodedPicture, EntryPoint } from './picture';
import { PictureTimer } from './picture-timer';
import type { Preamble, Slice, UnitRole, VideoFormat, VideoSyntax } from './syntax';
import { type UnitListener, UnitSplitter } from './unit-splitter';

export interface ScannedPicture extends CodedPicture {
  /** Where it starts among the payload bytes that were read. */
  position: number;
  format: VideoFormat | null;
}

interface OpenPes {
  header: PesHeader;
  position: number;
  /** It begins with a start code. */
  isAligned: boolean;
  isPtsTaken: boolean;
  hasPicture: boolean;
  damaged: boolean;
}

const SLICE_HEAD_BYTES = 20;
/** So many PES packets are read whole at the start, and after a gap that could have hidden a picture. */
const FIRST_PROBATION = 60;
const LATER_PROBATION = 4;
/** A stream with no entry point in so many pictures is taken to use intra refresh without saying so. */
const LONGEST_GOP = 600;
const UNMARKED_REFRESH_PICTURES = 60;

const emptyPreamble = (): Preamble => ({ stamp: NaN, hasRecoveryPoint: false, hasSequenceHeader: false });

/**
 * Finds the pictures of one video stream. Nearly all streams put one picture in each PES packet, and then
 * only the packet's head is read. A stream that is seen to do otherwise is read whole from there on.
 */
class PictureScanner implements PesConsumer, UnitListener {
  private readonly syntax: VideoSyntax;
  private readonly splitter: UnitSplitter;
  private readonly timer: PictureTimer<ScannedPicture>;
  private pes!: OpenPes;
  private previousPes: OpenPes | undefined;
  private lastDts = NaN;
  private lastDtsStep = Infinity;
  private probation = FIRST_PROBATION;

  private role: UnitRole = 'ignored';
  private unitPes!: OpenPes;
  private preamble = emptyPreamble();
  /** Where the coming picture starts; null while the last one goes on. */
  private start: { pes: OpenPes; timedBy: OpenPes; position: number } | null = null;
  private unitPosition = 0;
  private current: { picture: ScannedPicture; slice: Slice; isPaired: boolean } | null = null;
  private picturesSinceEntry = 0;

  constructor(
    codec: VideoCodec,
    onPicture: (picture: ScannedPicture) => void,
    private readsWhole: boolean,
  ) {
    this.syntax = new VIDEO_CODECS[codec].Syntax();
    this.splitter = new UnitSplitter(this, this.syntax.hasEmulationPrevention);
    this.timer = new PictureTimer(onPicture);
  }

  begin(header: PesHeader): void {
    this.previousPes = this.pes;
    const { position } = this.splitter;
    this.pes = { header, position, isAligned: false, isPtsTaken: false, hasPicture: false, damaged: false };
    const dts = header.dts ?? header.pts ?? NaN;
    const step = ptsDifference(dts, this.lastDts);
    this.probation = Math.max(this.probation - 1, step > 1.75 * this.lastDtsStep ? LATER_PROBATION : 0);
    this.lastDts = dts;
    this.lastDtsStep = step;
  }

  data(bytes: Uint8Array, start: number, end: number): boolean {
    if (this.splitter.position === this.pes.position)
      this.pes.isAligned = opensWithStartCode(bytes, start, end);
    return this.splitter.push(bytes, start, end);
  }

  end(damaged: boolean): void {
    if (!damaged) return;
    this.pes.damaged = true;
    if (this.current && (this.pes.hasPicture || !this.pes.isAligned)) this.current.picture.damaged = true;
  }

  flush(): void {
    this.splitter.flush();
    this.finishPicture();
    this.timer.release();
    this.forgetPreamble();
  }

  unitStarts(firstByte: number, position: number): number {
    const { pes } = this;
    this.unitPes = position < pes.position ? (this.previousPes ?? pes) : pes;
    this.unitPosition = position;
    this.role = this.syntax.roleOf(firstByte);
    if (this.role === 'ignored') return 0;
    if (this.role === 'slice') return SLICE_HEAD_BYTES;
    if (this.role !== 'suffix') this.start ??= { pes: this.unitPes, timedBy: this.unitPes, position };
    if (this.role === 'picture-header' && this.start) this.start.timedBy = this.unitPes;
    return Infinity;
  }

  unitHead(unit: Uint8Array, length: number): boolean {
    if (this.role === 'suffix') this.readSuffix(unit, length);
    else if (this.role !== 'slice') this.syntax.readHeader(unit, length, this.preamble);
    else this.readSlice(this.syntax.readSlice(unit, length, this.preamble));
    const hasSeenEnough = this.role === 'slice' && this.pes.hasPicture && !this.current?.slice.isEntryInDoubt;
    return !hasSeenEnough || this.readsWhole || this.probation > 0;
  }

  private readSuffix(unit: Uint8Array, length: number): void {
    const suffix = emptyPreamble();
    this.syntax.readHeader(unit, length, suffix);
    if (!this.current || Number.isNaN(suffix.stamp)) return;
    this.current.picture.stamp = suffix.stamp;
    this.readsWhole = true;
  }

  private readSlice(slice: Slice | null): void {
    const { current, unitPes } = this;
    if (slice && current && !slice.isFirst && isSameFrame(slice, current.slice, current.isPaired)) {
      if (!slice.isIntra && !current.isPaired) this.settleDoubt(current.picture, current.slice);
    } else if (slice && current && !current.isPaired && completesFrame(slice, current.slice)) {
      current.isPaired = true;
      current.slice.isEntryInDoubt = false;
      current.picture.damaged ||= unitPes.damaged;
      unitPes.isPtsTaken = unitPes.hasPicture = true;
    } else if (slice && (slice.isFirst || this.start || slice.format)) {
      this.startPicture(slice);
    }
    this.forgetPreamble();
  }

  /** A picture that began with an intra slice has turned out to have a predicted one. */
  private settleDoubt(picture: ScannedPicture, first: Slice): void {
    if (first.isEntryInDoubt && picture.entry !== 'none') picture.entry = 'gradual';
    first.isEntryInDoubt = false;
  }

  private startPicture(slice: Slice): void {
    this.finishPicture();
    const { unitPes, start } = this;
    if (unitPes.hasPicture || !(start?.pes ?? unitPes).isAligned) this.readsWhole = true;
    // Parameter sets sent in a PES packet of their own do not time the picture after them.
    const hasOwnPts = unitPes.isAligned && unitPes.header.pts !== null;
    const timedBy = hasOwnPts || !start ? unitPes : start.timedBy;
    const picture = {
      offset: (start?.pes ?? unitPes).header.offset,
      pts: timedBy.isPtsTaken ? null : timedBy.header.pts,
      dts: timedBy.isPtsTaken ? null : timedBy.header.dts,
      entry: this.entryOf(slice),
      stamp: this.preamble.stamp,
      damaged: unitPes.damaged || !slice.isFirst,
      position: start?.position ?? this.unitPosition,
      format: slice.format,
    };
    timedBy.isPtsTaken = unitPes.hasPicture = true;
    this.current = { picture, slice, isPaired: false };
  }

  private entryOf({ entry, format }: Slice): EntryPoint {
    this.picturesSinceEntry = entry === 'none' ? this.picturesSinceEntry + 1 : 0;
    if (this.picturesSinceEntry < LONGEST_GOP || !format || !this.preamble.hasSequenceHeader) return entry;
    this.picturesSinceEntry = LONGEST_GOP - UNMARKED_REFRESH_PICTURES;
    return 'gradual';
  }

  private finishPicture(): void {
    if (this.current) this.timer.add(this.current.picture, this.current.slice);
    this.current = null;
  }

  private forgetPreamble(): void {
    if (this.start) this.preamble = emptyPreamble();
    this.start = null;
  }
}

/** Any number of zeros may stand in front of a start code. */
function opensWithStartCode(bytes: Uint8Array, start: number, end: number): boolean {
  let at = start;
  while (at < end && bytes[at] === 0) at++;
  return at - start >= 2 && (at === end || bytes[at] === 1);
}

function isSameFrame(slice: Slice, first: Slice, isPaired: boolean): boolean {
  if (slice.frameNumber !== first.frameNumber) return false;
  return isPaired || (slice.order === first.order && slice.structure === first.structure);
}

function completesFrame(slice: Slice, first: Slice): boolean {
  const areFields = slice.structure !== 'frame' && first.structure !== 'frame';
  return areFields && slice.structure !== first.structure && slice.frameNumber === first.frameNumber;
}

/** Calls `onPicture` for each frame in decode order, once the next has begun or on `flush`. */
export function createPictureScanner(
  codec: VideoCodec,
  onPicture: (picture: ScannedPicture) => void,
  { readsWhole = false } = {},
): PesConsumer & { flush(): void } {
  return new PictureScanner(codec, onPicture, readsWhole);
}
