import type { MuxProgram, MuxStream } from '../../formats/mpegts/muxer-tables';

/** A clip has one program. Its streams keep their PIDs, and its map takes one that is free. */
export function tablesFor(streams: MuxStream[], pcrPid: number): MuxProgram[] {
  let pmtPid = 0x1000;
  while (streams.some(({ pid }) => pid === pmtPid)) pmtPid++;
  return [{ number: 1, pmtPid, pcrPid, streams }];
}
