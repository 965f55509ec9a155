// Ways in which real muxers package a stream. Each takes a multiplex and gives a new one, for `mux`.
import { concatBytes } from '../src/formats/bytes';
import { CELL_HEADER_BYTES } from '../src/formats/mpegts/metadata-cells';
import { metadataCell } from '../src/formats/mpegts/muxer-streams';
import type { MuxStream } from '../src/formats/mpegts/muxer-tables';
import { PIDS } from './carriage';
import type { Multiplex, Unit } from './multiplex';

/** Replaces each unit of one PID by any number of others. */
export function editUnits(
  { programs, units }: Multiplex,
  pid: number,
  edit: (unit: Unit) => Unit | Unit[],
): Multiplex {
  return { programs, units: units.flatMap((unit) => (unit.pid === pid ? edit(unit) : unit)) };
}

/** Declares a stream otherwise in the tables, or adds one. */
export function declareStream({ programs, units }: Multiplex, stream: MuxStream): Multiplex {
  const declare = (streams: readonly MuxStream[]) => [
    ...streams.filter(({ pid }) => pid !== stream.pid),
    stream,
  ];
  return { programs: programs.map((program) => ({ ...program, streams: declare(program.streams) })), units };
}

/** Starts where this frame's picture is sent, as a capture that joins late does. */
export function startAtFrame({ programs, units }: Multiplex, frame: number): Multiplex {
  return { programs, units: units.slice(units.findIndex((unit) => unit.frame === frame)) };
}

/** Moves the clock by `ticks` from this frame on, with no flag to say so. */
export function jumpPts({ programs, units }: Multiplex, frame: number, ticks: number): Multiplex {
  const move = (time?: number | null) => (typeof time === 'number' ? time + ticks : undefined);
  const jumped = (unit: Unit) => ({ ...unit, pts: move(unit.pts), dts: move(unit.dts), pcr: move(unit.pcr) });
  return { programs, units: units.map((unit) => (unit.frame >= frame ? jumped(unit) : unit)) };
}

function cut(bytes: Uint8Array, count: number): Uint8Array[] {
  const size = Math.ceil(bytes.length / count);
  return Array.from({ length: count }, (_, index) => bytes.subarray(index * size, (index + 1) * size));
}

/** Spreads each synchronous KLV unit over three metadata cells. */
export function fragmentCells(multiplex: Multiplex): Multiplex {
  let sequence = 0;
  return editUnits(multiplex, PIDS.klv, (unit) => {
    const pieces = cut(unit.payload.subarray(CELL_HEADER_BYTES), 3);
    const cells = (['first', 'middle', 'last'] as const).map((part, index) =>
      metadataCell(pieces[index]!, sequence++, part),
    );
    return { ...unit, payload: concatBytes(cells) };
  });
}

/** Spreads each unit of a PID over several PES packets, of which only the first has a time. */
export function splitUnits(multiplex: Multiplex, pid: number, count: number): Multiplex {
  return editUnits(multiplex, pid, (unit) =>
    cut(unit.payload, count).map((payload, index) =>
      index === 0 ? { ...unit, payload } : { pid, streamId: unit.streamId, frame: unit.frame, payload },
    ),
  );
}

/** Sends every `count` units of a PID as one PES packet, with the place and time of the first. */
export function batchUnits(multiplex: Multiplex, pid: number, count: number): Multiplex {
  const payloads = multiplex.units.filter((unit) => unit.pid === pid).map(({ payload }) => payload);
  let index = -1;
  return editUnits(multiplex, pid, (unit) =>
    ++index % count === 0 ? { ...unit, payload: concatBytes(payloads.slice(index, index + count)) } : [],
  );
}

/** Sends the programs side by side. The second's PIDs are 0x200 higher, the third's 0x400, and so on. */
export function combinePrograms(...parts: Multiplex[]): Multiplex {
  const movePid = (pid: number, part: number) => pid + 0x200 * part;
  const programs = parts.flatMap((multiplex, part) =>
    multiplex.programs.map(({ pmtPid, pcrPid, streams }) => ({
      number: part + 1,
      pmtPid: movePid(pmtPid, part),
      pcrPid: movePid(pcrPid, part),
      streams: streams.map((stream) => ({ ...stream, pid: movePid(stream.pid, part) })),
    })),
  );
  const units = parts
    .flatMap((multiplex, part) =>
      multiplex.units.map((unit, index) => ({
        ...unit,
        pid: movePid(unit.pid, part),
        turn: index / multiplex.units.length,
      })),
    )
    .sort((a, b) => a.turn - b.turn);
  return { programs, units };
}
