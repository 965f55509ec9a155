import type { Problem } from '../problem';
import { ContinuityCheck } from './continuity';
import { Framer, type PacketRun } from './framer';
import {
  hasPayload,
  hasRandomAccessFlag,
  hasTransportError,
  isScrambled,
  NULL_PID,
  PACKET_BYTES,
  payloadStart,
  PID_COUNT,
  pidOf,
  startsUnit,
} from './packet';
import type { PesConsumer } from './pes';
import { hasPesStartCode, PesReader, pesHeaderLength } from './pes-reader';
import { corruptTable, duplicatePacket, JUNK, lostPackets, scrambled, transportError } from './problems';
import type { Program } from './program';
import { ProgramTables } from './program-tables';

export interface DemuxListener {
  /** The tables have changed. `complete`: every program that the PAT lists has been described. */
  programs?(programs: Program[], complete: boolean): void;
  /**
   * A PES packet starts on a PID that nobody listens to; `head` is the start of its payload.
   * A consumer added during this call gets that packet.
   */
  unclaimed?(pid: number, streamId: number, head: Uint8Array): void;
  report?(problem: Problem, offset: number): void;
}

interface Track {
  pid: number;
  continuity: ContinuityCheck;
  reader: PesReader;
}

/** Reads an MPEG-2 transport stream from any point, in chunks of any size. */
export class Demuxer {
  private readonly framer: Framer;
  private readonly tables: ProgramTables;
  private readonly trackOfPid = new Array<Track | undefined>(PID_COUNT).fill(undefined);
  private tracks: Track[] = [];
  private tableOffset = 0;

  /** `startOffset` is where in the source the first byte pushed comes from. */
  constructor(
    private readonly listener: DemuxListener = {},
    startOffset = 0,
  ) {
    this.tables = new ProgramTables(
      (programs, complete) => listener.programs?.(programs, complete),
      (pid) => listener.report?.(corruptTable(pid), this.tableOffset),
    );
    this.framer = new Framer(
      { packets: (run) => this.readRun(run), skipped: (offset) => listener.report?.(JUNK, offset) },
      startOffset,
    );
  }

  /** Works before any table has named the PID. It replaces the PID's earlier consumer. */
  listen(pid: number, consumer: PesConsumer): void {
    this.ignore(pid);
    const track = { pid, continuity: new ContinuityCheck(), reader: new PesReader(pid, consumer) };
    this.trackOfPid[pid] = track;
    this.tracks.push(track);
  }

  ignore(pid: number): void {
    this.trackOfPid[pid]?.reader.end();
    this.trackOfPid[pid] = undefined;
    this.tracks = this.tracks.filter((track) => track.pid !== pid);
  }

  push(chunk: Uint8Array): void {
    this.framer.push(chunk);
  }

  /** Ends every open PES packet. Bytes pushed afterwards need not continue the earlier ones. */
  flush(): void {
    this.framer.flush();
    for (const { reader, continuity } of this.tracks) {
      reader.end();
      continuity.reset();
    }
  }

  private readRun({ bytes, start, count, stride, offset }: PacketRun): void {
    const base = offset - start;
    for (let at = start, end = start + count * stride; at < end; at += stride) {
      if (!hasPayload(bytes, at)) continue;
      const pid = pidOf(bytes, at);
      const track = this.trackOfPid[pid] ?? this.readUnclaimed(pid, bytes, at, base);
      if (!track) continue;
      this.readPacket(track, bytes, at, base);
      // Nearly all of a recording is video that indexing does not read.
      if (!track.reader.wantsData) at = track.continuity.passPlain(bytes, at, end, stride, pid);
    }
    for (const track of this.tracks) track.continuity.keepLast(bytes);
  }

  private readPacket({ pid, continuity, reader }: Track, bytes: Uint8Array, at: number, base: number): void {
    const order = continuity.next(bytes, at);
    if (order === 'duplicate') return this.listener.report?.(duplicatePacket(pid), base + at);
    if (order === 'broken') this.reportDamage(reader, lostPackets(pid), base + at);
    if (isScrambled(bytes, at)) return this.reportDamage(reader, scrambled(pid), base + at);
    if (startsUnit(bytes, at)) reader.start(base + at, hasRandomAccessFlag(bytes, at));
    if (hasTransportError(bytes, at)) this.reportDamage(reader, transportError(pid), base + at);
    if (!reader.wantsData) return;
    const start = payloadStart(bytes, at);
    if (start < at + PACKET_BYTES) reader.push(bytes, start, at + PACKET_BYTES);
  }

  private reportDamage(reader: PesReader, problem: Problem, offset: number): void {
    reader.markDamaged();
    this.listener.report?.(problem, offset);
  }

  /** Reads a table, or offers a PES packet to the listener. Returns the track if the listener takes it. */
  private readUnclaimed(pid: number, bytes: Uint8Array, at: number, base: number): Track | undefined {
    const start = payloadStart(bytes, at);
    const end = at + PACKET_BYTES;
    if (pid === NULL_PID || start >= end) return undefined;
    if (startsUnit(bytes, at) && hasPesStartCode(bytes, start)) {
      const head = bytes.subarray(Math.min(end, start + pesHeaderLength(bytes, start)), end);
      this.listener.unclaimed?.(pid, bytes[start + 3]!, head);
      return this.trackOfPid[pid];
    }
    this.tableOffset = base + at;
    this.tables.readerFor(pid)?.push(bytes, start, end, startsUnit(bytes, at));
    return undefined;
  }
}
