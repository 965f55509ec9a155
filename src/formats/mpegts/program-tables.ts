import { hasBytesAt } from '../bytes';
import { crc32 } from '../crc32';
import { PAT_PID } from './packet';
import type { Program } from './program';
import { SectionReader } from './sections';
import { describeStream } from './stream-types';

const PAT_TABLE_ID = 0x00;
const PMT_TABLE_ID = 0x02;
const LONG_HEADER_BYTES = 8;
const CRC_BYTES = 4;

const read16 = (bytes: Uint8Array, at: number) => (bytes[at]! << 8) | bytes[at + 1]!;
const readPid = (bytes: Uint8Array, at: number) => read16(bytes, at) & 0x1fff;
const readLength = (bytes: Uint8Array, at: number) => read16(bytes, at) & 0x0fff;

function readProgramMap(pmtPid: number, section: Uint8Array): Program {
  const end = section.length - CRC_BYTES;
  const program: Program = { number: read16(section, 3), pmtPid, pcrPid: readPid(section, 8), streams: [] };
  for (let at = 12 + readLength(section, 10); at + 5 <= end; at += 5 + readLength(section, at + 3)) {
    const descriptors = section.subarray(at + 5, Math.min(end, at + 5 + readLength(section, at + 3)));
    program.streams.push(describeStream(readPid(section, at + 1), section[at]!, descriptors));
  }
  return program;
}

/** Follows the program association and map tables. They are compared by content: versions often stay 0. */
export class ProgramTables {
  private readonly readers = new Map<number, SectionReader>();
  /** Program number to PMT PID, for each section of the PAT. */
  private associations: Map<number, number>[] = [];
  private readonly programs = new Map<number, Program>();
  private readonly lastSections = new Map<number, Uint8Array>();

  constructor(
    /** `complete`: every program that the PAT lists has been described. */
    private readonly onChange: (programs: Program[], complete: boolean) => void,
    private readonly onCorrupt: (pid: number) => void,
  ) {
    this.watch(PAT_PID);
  }

  readerFor(pid: number): SectionReader | undefined {
    return this.readers.get(pid);
  }

  private watch(pid: number): void {
    if (!this.readers.has(pid))
      this.readers.set(pid, new SectionReader((section) => this.read(pid, section)));
  }

  private read(pid: number, section: Uint8Array): void {
    if (section[0] !== (pid === PAT_PID ? PAT_TABLE_ID : PMT_TABLE_ID)) return;
    const last = this.lastSections.get(pid);
    if (last?.length === section.length && hasBytesAt(section, 0, last)) return;
    const isCurrent = (section[5]! & 1) === 1;
    if (section.length < LONG_HEADER_BYTES + CRC_BYTES || !isCurrent) return;
    if (crc32(section) !== 0) return this.onCorrupt(pid);

    if (pid === PAT_PID) this.readAssociations(section);
    else this.update(readProgramMap(pid, section));
    this.lastSections.set(pid, section.slice());
  }

  private readAssociations(section: Uint8Array): void {
    const pmtPids = new Map<number, number>();
    for (let at = LONG_HEADER_BYTES; at + 4 <= section.length - CRC_BYTES; at += 4) {
      const isNetworkTable = read16(section, at) === 0;
      if (!isNetworkTable) pmtPids.set(read16(section, at), readPid(section, at + 2));
    }
    this.associations[section[6]!] = pmtPids;
    this.associations.length = Math.max(section[6]!, section[7]!) + 1;
    for (const pid of pmtPids.values()) this.watch(pid);

    const listed = this.listedPmtPids();
    for (const [number, { pmtPid }] of this.programs) {
      if (listed.get(number) !== pmtPid) this.programs.delete(number);
    }
    this.lastSections.clear();
  }

  private listedPmtPids(): Map<number, number> {
    return new Map(this.associations.flatMap((section) => [...section]));
  }

  private update(program: Program): void {
    const listed = this.listedPmtPids();
    // Some muxers number the program differently in the two tables.
    const isListed = listed.has(program.number) || [...listed.values()].includes(program.pmtPid);
    if (!isListed || JSON.stringify(this.programs.get(program.number)) === JSON.stringify(program)) return;
    this.programs.set(program.number, program);
    const programs = [...this.programs.values()].sort((a, b) => a.number - b.number);
    this.onChange(programs, programs.length >= listed.size);
  }
}
