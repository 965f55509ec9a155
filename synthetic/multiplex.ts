import { concatBytes } from '../src/formats/bytes';
import { Muxer, type MuxPes } from '../src/formats/mpegts/muxer';
import type { MuxProgram } from '../src/formats/mpegts/muxer-tables';

export interface Unit extends MuxPes {
  /** The number of the frame that this is, or belongs to. */
  frame: number;
}

/** A transport stream before it is written, which is when it is easiest to change. */
export interface Multiplex {
  programs: MuxProgram[];
  /** In the order sent. */
  units: Unit[];
}

/**
 * Writes the tables at the start and before each key frame. Several multiplexes follow one another in one
 * unbroken stream, each with a new version of the tables.
 */
export function mux(...parts: Multiplex[]): Uint8Array<ArrayBuffer> {
  const muxer = new Muxer();
  return concatBytes(
    parts.flatMap(({ programs, units }, version) =>
      units.flatMap((unit, index) =>
        index === 0 || unit.randomAccess
          ? [muxer.tables(programs, version), muxer.pes(unit)]
          : [muxer.pes(unit)],
      ),
    ),
  );
}
