import { concatBytes, viewOf } from '../bytes';
import { crc32 } from '../crc32';

export interface MuxStream {
  pid: number;
  streamType: number;
  descriptors?: Uint8Array;
}

export interface MuxProgram {
  number: number;
  pmtPid: number;
  pcrPid: number;
  streams: readonly MuxStream[];
}

const ASSOCIATION_TABLE = 0x00;
const PROGRAM_MAP_TABLE = 0x02;
const TRANSPORT_STREAM_ID = 1;
const CRC_BYTES = 4;

const word = (value: number) => [value >> 8, value & 0xff];
const pidField = (pid: number) => word(0xe000 | pid);
const lengthField = (length: number) => word(0xf000 | length);

export function associationSection(programs: readonly MuxProgram[], version: number): Uint8Array {
  const entries = programs.flatMap(({ number, pmtPid }) => [...word(number), ...pidField(pmtPid)]);
  return section(ASSOCIATION_TABLE, TRANSPORT_STREAM_ID, version, entries);
}

export function programMapSection({ number, pcrPid, streams }: MuxProgram, version: number): Uint8Array {
  const entries = streams.flatMap(({ streamType, pid, descriptors = [] }) => [
    streamType,
    ...pidField(pid),
    ...lengthField(descriptors.length),
    ...descriptors,
  ]);
  return section(PROGRAM_MAP_TABLE, number, version, [...pidField(pcrPid), ...lengthField(0), ...entries]);
}

/** A table that is current and has this one section. */
function section(tableId: number, extension: number, version: number, entries: number[]): Uint8Array {
  const body = [...word(extension), 0xc1 | ((version % 32) << 1), 0, 0, ...entries];
  const head = [tableId, ...word(0xb000 | (body.length + CRC_BYTES))];
  const bytes = concatBytes([head, body, new Uint8Array(CRC_BYTES)]);
  const end = bytes.length - CRC_BYTES;
  viewOf(bytes).setUint32(end, crc32(bytes, 0, end));
  return bytes;
}
