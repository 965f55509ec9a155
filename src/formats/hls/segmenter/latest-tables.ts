import { concatBytes } from '../../bytes';
import { PACKET_BYTES, PAT_PID, payloadStart, pidOf, startsUnit } from '../../mpegts/packet';
import type { Program } from '../../mpegts/program';
import { SectionReader } from '../../mpegts/sections';

interface Table {
  reader: SectionReader;
  arriving: Uint8Array[];
  whole: Uint8Array[];
}

/** Keeps the packets of the latest PAT and PMTs as they were sent, so that a segment can start with them. */
export class LatestTables {
  private tables = new Map([[PAT_PID, newTable()]]);

  carries(pid: number): boolean {
    return this.tables.has(pid);
  }

  follow(programs: Program[]): void {
    const pids = [PAT_PID, ...programs.map(({ pmtPid }) => pmtPid)];
    this.tables = new Map(pids.map((pid) => [pid, this.tables.get(pid) ?? newTable()]));
  }

  read(packets: Uint8Array): void {
    for (let at = 0; at < packets.length; at += PACKET_BYTES) {
      const table = this.tables.get(pidOf(packets, at));
      if (!table) continue;
      if (startsUnit(packets, at)) table.arriving = [];
      else if (table.arriving.length === 0 || table.arriving === table.whole) continue;
      table.arriving.push(packets.slice(at, at + PACKET_BYTES));
      table.reader.push(packets, payloadStart(packets, at), at + PACKET_BYTES, startsUnit(packets, at));
    }
  }

  packets(): Uint8Array {
    return concatBytes([...this.tables.values()].flatMap(({ whole }) => whole));
  }
}

function newTable(): Table {
  const table: Table = {
    arriving: [],
    whole: [],
    reader: new SectionReader(() => (table.whole = table.arriving)),
  };
  return table;
}
