// Cuts a recording for HLS as other packagers do, with none of the product's own segmenter.
import { concatBytes } from '../../src/formats/bytes';
import { boxesIn } from '../../src/formats/mp4/boxes';
import { Muxer } from '../../src/formats/mpegts/muxer';
import { PIDS } from '../carriage';
import { runFfmpeg } from '../ffmpeg';
import type { Multiplex, Unit } from '../multiplex';
import type { Recording } from '../recording';

export interface PackagedSegment {
  /** Joined, they are the segment. */
  parts: Uint8Array[];
  duration: number;
  discontinuity?: boolean;
}

export interface Packaged {
  init?: Uint8Array;
  segments: PackagedSegment[];
}

export interface Cutting {
  /** A multiple of the GOP. */
  frames: number;
  parts?: number;
  rate?: number;
}

function groupsOf<T>(items: T[], startsGroup: (item: T, index: number) => boolean): T[][] {
  const groups: T[][] = [];
  items.forEach((item, index) => {
    if (startsGroup(item, index) || index === 0) groups.push([]);
    groups.at(-1)!.push(item);
  });
  return groups;
}

/** Each segment starts its continuity counters afresh, as many packagers' do. */
export function packageTransport(
  { programs, units }: Multiplex,
  { frames, parts = 1, rate = 30 }: Cutting,
): Packaged {
  const leadingPid = units.some(({ pid }) => pid === PIDS.video) ? PIDS.video : PIDS.klv;
  const every = (count: number, list: Unit[]) => {
    let seen = 0;
    return groupsOf(list, ({ pid }) => pid === leadingPid && seen++ % count === 0);
  };
  const segments = every(frames, units).map((segment) => {
    const muxer = new Muxer();
    const write = (part: Unit[], index: number) =>
      concatBytes([index === 0 ? muxer.tables(programs) : [], ...part.map((unit) => muxer.pes(unit))]);
    return { duration: frames / rate, parts: every(frames / parts, segment).map(write) };
  });
  return { segments };
}

/** An ST 1910 event message box. */
export function klvEventBox(
  klv: Uint8Array,
  timescale: number,
  time: bigint,
  value = 'KLV1:01FC',
): Uint8Array {
  const names = new TextEncoder().encode(`urn:misb:KLV:bin:1910.1\0${value}\0`);
  const box = concatBytes([
    new Uint8Array(4),
    new TextEncoder().encode('emsg'),
    new Uint8Array(24),
    names,
    klv,
  ]);
  const view = new DataView(box.buffer);
  view.setUint32(0, box.length);
  view.setUint8(8, 1);
  view.setUint32(12, timescale);
  view.setBigUint64(16, time);
  return box;
}

/** FFmpeg writes the MP4, a GOP to a segment. The recording has one KLV packet a frame, at 30 a second. */
export async function packageMp4(recording: Recording, gop: number): Promise<Packaged> {
  const flags = 'frag_keyframe+delay_moov+default_base_moof+skip_trailer';
  const args = `-i input -map 0:v -map 0:a? -c copy -bsf:a aac_adtstoasc -movflags ${flags} -f mp4`;
  const file = await runFfmpeg(args.split(' '), { input: recording.bytes });
  const starts = boxesIn(file).flatMap(({ type, start }) => (type === 'moof' ? [start] : []));
  const segments = starts.map((start, index) => {
    const packets = recording.packets.slice(index * gop, (index + 1) * gop);
    const events = packets.map((packet, frame) => klvEventBox(packet, 30, BigInt(index * gop + frame)));
    return { duration: gop / 30, parts: [concatBytes([...events, file.subarray(start, starts[index + 1])])] };
  });
  return { init: file.subarray(0, starts[0]), segments };
}
