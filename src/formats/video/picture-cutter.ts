import { ByteBuffer, concatBytes } from '../bytes';
import type { PesConsumer } from '../mpegts/pes';
import type { VideoCodec } from '../mpegts/program';
import { VIDEO_CODECS } from './codecs';
import { createPictureScanner, type ScannedPicture } from './picture-scanner';
import type { VideoSyntax } from './syntax';
import { UnitSplitter } from './unit-splitter';

export interface CutPicture extends ScannedPicture {
  bytes: Uint8Array<ArrayBuffer>;
  /** Another picture starts in the same PES packet. */
  sharesPes: boolean;
}

/** The latest parameter sets of a stream, start codes included, by their kind (the unit's first byte). */
export type ParameterSets = Map<number, Uint8Array>;

/** Room for the parameter sets, and for what encoders write in front of them. */
const PREAMBLE_BYTES = 4096;
const MPEG2_EXTENSION = 0xb5;
const NO_PES = { pid: 0, streamId: 0, pts: null, dts: null, offset: -1, randomAccess: false };

function parameterSetsIn(picture: Uint8Array, syntax: VideoSyntax): ParameterSets {
  const units: { kind: number; start: number }[] = [];
  const unitStarts = (kind: number, start: number) => {
    const continuesSequenceHeader = kind === MPEG2_EXTENSION && !syntax.hasEmulationPrevention;
    if (!continuesSequenceHeader) units.push({ kind, start });
    return 0;
  };
  const splitter = new UnitSplitter({ unitStarts, unitHead: () => true }, false);
  splitter.push(picture, 0, Math.min(picture.length, PREAMBLE_BYTES));

  const sets: ParameterSets = new Map();
  units.forEach(({ kind, start }, i) => {
    if (syntax.roleOf(kind) !== 'parameters') return;
    sets.set(kind, concatBytes([sets.get(kind) ?? [], picture.subarray(start, units[i + 1]?.start)]));
  });
  return sets;
}

/**
 * Cuts a video stream into whole pictures, in decode order. Some streams send their parameter sets only once,
 * so `known` is kept up to date, and put in front of each entry point that comes without them.
 */
export function createPictureCutter(
  codec: VideoCodec,
  known: ParameterSets,
  onPicture: (picture: CutPicture) => void,
): PesConsumer & { flush(): void } {
  const syntax = new VIDEO_CODECS[codec].Syntax();
  const stream = new ByteBuffer(1 << 18);
  let streamPosition = 0;
  let previousOffset = NaN;
  let open: ScannedPicture | null = null;

  /** Ends the open picture where the next one starts. */
  function cutBefore(next: ScannedPicture | null): void {
    const length = next ? next.position - streamPosition : stream.length;
    if (open) {
      const sharesPes = open.offset === previousOffset || open.offset === next?.offset;
      onPicture({ ...open, sharesPes, bytes: withParameterSets(open, stream.bytes.slice(0, length)) });
      previousOffset = open.offset;
    }
    stream.consume(length);
    streamPosition += length;
    open = next;
  }

  function withParameterSets({ entry }: ScannedPicture, bytes: Uint8Array<ArrayBuffer>) {
    const own = parameterSetsIn(bytes, syntax);
    for (const [kind, unit] of own) known.set(kind, unit);
    return entry === 'none' || own.size === known.size ? bytes : concatBytes([...known.values(), bytes]);
  }

  const scanner = createPictureScanner(codec, cutBefore, { readsWhole: true });
  const cutter = {
    begin: scanner.begin.bind(scanner),
    end: scanner.end.bind(scanner),
    data(bytes: Uint8Array, start: number, end: number) {
      stream.append(bytes, start, end);
      return scanner.data(bytes, start, end);
    },
    flush() {
      scanner.flush();
      cutBefore(null);
    },
  };
  cutter.begin(NO_PES);
  for (const unit of known.values()) cutter.data(unit, 0, unit.length);
  cutter.flush();
  return cutter;
}
