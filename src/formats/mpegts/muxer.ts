import { concatBytes } from '../bytes';
import { wrapPts } from './clock';
import { associationSection, programMapSection, type MuxProgram } from './muxer-tables';
import { PACKET_BYTES, PAT_PID, PID_COUNT, SYNC_BYTE } from './packet';

/** One PES packet to write. Times count the 90 kHz clock and wrap by themselves. */
export interface MuxPes {
  pid: number;
  streamId: number;
  payload: Uint8Array;
  pts?: number | null;
  dts?: number | null;
  /** Sent in the first transport packet. */
  pcr?: number;
  randomAccess?: boolean;
  discontinuity?: boolean;
}

const HEADER_BYTES = 4;
const BODY_BYTES = PACKET_BYTES - HEADER_BYTES;
const STUFFING = 0xff;
const UNIT_START = 0x40;
const HAS_ADAPTATION_FIELD = 0x20;
const HAS_PAYLOAD = 0x10;
const ADAPTATION_FLAGS = { discontinuity: 0x80, randomAccess: 0x40, pcr: 0x10 };
const MARKER_AND_DATA_ALIGNMENT = 0x84;
const TIME_STAMP_PREFIX = { ptsAlone: 0b0010, ptsBeforeDts: 0b0011, dts: 0b0001 };
const LONGEST_PES = 0xffff;

/** Writes an MPEG-2 transport stream. Each call gives whole packets, and continuity counters run on. */
export class Muxer {
  private readonly counters = new Uint8Array(PID_COUNT);

  /** The program association table, then each program's map. */
  tables(programs: readonly MuxProgram[], version = 0): Uint8Array<ArrayBuffer> {
    return concatBytes([
      this.section(PAT_PID, associationSection(programs, version)),
      ...programs.map((program) => this.section(program.pmtPid, programMapSection(program, version))),
    ]);
  }

  pes(pes: MuxPes): Uint8Array<ArrayBuffer> {
    return this.packets(pes.pid, concatBytes([pesHeader(pes), pes.payload]), adaptationField(pes));
  }

  private section(pid: number, section: Uint8Array): Uint8Array {
    const body = new Uint8Array(Math.ceil((1 + section.length) / BODY_BYTES) * BODY_BYTES).fill(STUFFING);
    const pointerField = 0;
    body[0] = pointerField;
    body.set(section, 1);
    return this.packets(pid, body, []);
  }

  private packets(pid: number, unit: Uint8Array, firstField: number[]): Uint8Array<ArrayBuffer> {
    const firstFieldBytes = firstField.length > 0 ? 1 + firstField.length : 0;
    const count = Math.ceil((firstFieldBytes + unit.length) / BODY_BYTES);
    const bytes = new Uint8Array(count * PACKET_BYTES).fill(STUFFING);
    for (let index = 0, taken = 0; index < count; index++) {
      const first = index === 0;
      const length = Math.min(unit.length - taken, BODY_BYTES - (first ? firstFieldBytes : 0));
      const padding = BODY_BYTES - length;
      const at = index * PACKET_BYTES;
      bytes[at] = SYNC_BYTE;
      bytes[at + 1] = (first ? UNIT_START : 0) | (pid >> 8);
      bytes[at + 2] = pid;
      bytes[at + 3] = (padding > 0 ? HAS_ADAPTATION_FIELD : 0) | HAS_PAYLOAD | (this.counters[pid]!++ & 0x0f);
      if (padding > 0) bytes[at + HEADER_BYTES] = padding - 1;
      if (padding > 1) bytes.set(first && firstField.length > 0 ? firstField : [0], at + HEADER_BYTES + 1);
      bytes.set(unit.subarray(taken, taken + length), at + HEADER_BYTES + padding);
      taken += length;
    }
    return bytes;
  }
}

/** Without its length byte; empty where there is nothing to say. */
function adaptationField({ pcr, randomAccess, discontinuity }: MuxPes): number[] {
  const flags =
    (discontinuity ? ADAPTATION_FLAGS.discontinuity : 0) |
    (randomAccess ? ADAPTATION_FLAGS.randomAccess : 0) |
    (pcr === undefined ? 0 : ADAPTATION_FLAGS.pcr);
  if (flags === 0) return [];
  if (pcr === undefined) return [flags];
  const base = wrapPts(pcr);
  const high = Math.floor(base / 2);
  return [flags, high >>> 24, high >>> 16, high >>> 8, high, ((base % 2) << 7) | 0x7e, 0];
}

function pesHeader({ streamId, payload, pts = null, dts = null }: MuxPes): number[] {
  const stamps = timeStamps(pts, dts);
  const stampFlags = (stamps.length > 0 ? 0x80 : 0) | (stamps.length > 5 ? 0x40 : 0);
  const length = 3 + stamps.length + payload.length;
  const stated = length > LONGEST_PES ? 0 : length;
  return [
    0,
    0,
    1,
    streamId,
    stated >> 8,
    stated,
    MARKER_AND_DATA_ALIGNMENT,
    stampFlags,
    stamps.length,
    ...stamps,
  ];
}

function timeStamps(pts: number | null, dts: number | null): number[] {
  if (pts === null) return [];
  if (dts === null || dts === pts) return timeStamp(TIME_STAMP_PREFIX.ptsAlone, pts);
  return [...timeStamp(TIME_STAMP_PREFIX.ptsBeforeDts, pts), ...timeStamp(TIME_STAMP_PREFIX.dts, dts)];
}

/** 3, 15 and 15 bits, each followed by a marker bit. */
function timeStamp(prefix: number, ticks: number): number[] {
  const value = wrapPts(ticks);
  const high = Math.floor(value / 2 ** 30);
  const low = value % 2 ** 30;
  return [(prefix << 4) | (high << 1) | 1, low >> 22, (low >> 14) | 1, low >> 7, (low << 1) | 1];
}
