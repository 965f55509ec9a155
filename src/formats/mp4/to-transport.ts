import { concatBytes, readUint } from '../bytes';
import { PTS_RANGE, ptsDifference, TICKS_PER_SECOND } from '../mpegts/clock';
import { KlvCellWriter } from '../mpegts/klv-cell-writer';
import { Muxer, type MuxPes } from '../mpegts/muxer';
import { DECLARATIONS, STREAM_IDS } from '../mpegts/muxer-streams';
import { InputError } from '../problem';
import { type KlvEvent, readKlvEvents } from './klv-events';
import type { AudioCoding, VideoCoding } from './sample-entries';
import { readSamples, type Sample } from './samples';
import { readTracks, type Track } from './tracks';

const PIDS = { table: 0x1000, video: 0x100, audio: 0x101, firstKlv: 0x200 };
const START_CODE = [0, 0, 0, 1];
const DELIMITERS = { h264: [0x09, 0xf0], hevc: [0x46, 0x01, 0x50] };
const ADTS_HEADER_BYTES = 7;

type Unit = MuxPes & { pts: number; dts: number };

/**
 * Rewrites a fragmented MP4 segment as a transport stream, with its ST 1910 events as synchronous KLV.
 * So a feed is indexed, played, clipped and recorded in one way, whatever it came in. No picture is re-encoded.
 */
export function mp4ToTransport(segment: Uint8Array, init: Uint8Array): Uint8Array<ArrayBuffer> {
  try {
    return remux(segment, readTracks(init));
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new InputError("An MP4 segment is damaged: a box ends too soon. Check the feed's packager.");
  }
}

function remux(segment: Uint8Array, tracks: Track[]): Uint8Array<ArrayBuffer> {
  const video = tracks.find(({ isVideo }) => isVideo);
  const audio = tracks.find(({ coding }) => coding?.codec === 'aac');
  if (video && !video.coding) {
    throw new InputError(`The feed's video is "${video.format}". Groundtrack plays H.264 and HEVC in MP4.`);
  }
  const pictures = video ? unitsOf(segment, video) : [];
  const klv = klvUnits(readKlvEvents(segment), pictures[0]?.pts ?? 0);
  const units = [...pictures, ...klv, ...(audio ? unitsOf(segment, audio) : [])];
  const origin = units[0]?.dts ?? 0;
  units.sort((a, b) => ptsDifference(a.dts, origin) - ptsDifference(b.dts, origin));

  const streams = [
    ...(video?.coding ? [{ pid: PIDS.video, ...DECLARATIONS[video.coding.codec] }] : []),
    ...(audio ? [{ pid: PIDS.audio, ...DECLARATIONS.aac }] : []),
    ...[...new Set(klv.map(({ pid }) => pid))].sort().map((pid) => ({ pid, ...DECLARATIONS.synchronousKlv })),
  ];
  const muxer = new Muxer();
  const tables = muxer.tables(
    [{ number: 1, pmtPid: PIDS.table, pcrPid: PIDS.video, streams }],
    streams.length,
  );
  return concatBytes([tables, ...units.map((unit) => muxer.pes(unit))]);
}

function toPts(time: bigint, timescale: number): number {
  const rounded = (time * BigInt(TICKS_PER_SECOND) + BigInt(timescale >>> 1)) / BigInt(timescale);
  return Number(rounded % BigInt(PTS_RANGE));
}

function unitsOf(segment: Uint8Array, track: Track): Unit[] {
  const { coding, timescale } = track;
  if (!coding) return [];
  const samples = readSamples(segment, track);
  // MP4 lets a picture be shown before its decode time; a transport stream does not.
  const early = samples.reduce((most, { decodeTime, presentationTime }) => {
    return decodeTime - presentationTime > most ? decodeTime - presentationTime : most;
  }, 0n);
  return samples.map((sample) => {
    const times = {
      pts: toPts(sample.presentationTime, timescale),
      dts: toPts(sample.decodeTime - early, timescale),
    };
    if (coding.codec === 'aac') {
      return {
        pid: PIDS.audio,
        streamId: STREAM_IDS.audio,
        payload: withAdtsHeader(sample.data, coding),
        ...times,
      };
    }
    const payload = withStartCodes(sample, coding);
    const randomAccess = sample.isSync;
    return { pid: PIDS.video, streamId: STREAM_IDS.video, payload, randomAccess, pcr: times.dts, ...times };
  });
}

function withStartCodes(
  { data, isSync }: Sample,
  { codec, lengthBytes, parameterSets }: VideoCoding,
): Uint8Array {
  const delimiter = DELIMITERS[codec];
  const units: ArrayLike<number>[] = [delimiter, ...(isSync ? parameterSets : [])];
  for (let at = 0; at + lengthBytes < data.length;) {
    const start = at + lengthBytes;
    at = start + readUint(data, at, lengthBytes);
    if (data[start] !== delimiter[0]) units.push(data.subarray(start, at));
  }
  return concatBytes(units.flatMap((unit) => [START_CODE, unit]));
}

function withAdtsHeader(
  frame: Uint8Array,
  { objectType, frequencyIndex, channels }: AudioCoding,
): Uint8Array {
  const length = ADTS_HEADER_BYTES + frame.length;
  const format = ((objectType - 1) << 6) | (frequencyIndex << 2) | (channels >> 2);
  const header = [
    0xff,
    0xf1,
    format,
    (channels << 6) | (length >> 11),
    length >> 3,
    (length << 5) | 0x1f,
    0xfc,
  ];
  return concatBytes([header, frame]);
}

function klvUnits(events: KlvEvent[], segmentPts: number): Unit[] {
  const writer = new KlvCellWriter();
  return events.flatMap(({ stream, timescale, time, isRelative, klv }) => {
    const pid = PIDS.firstKlv + stream;
    const pts = toPts(time, timescale) + (isRelative ? segmentPts : 0);
    return writer
      .cells(pid, klv)
      .map((payload) => ({ pid, streamId: STREAM_IDS.metadata, payload, pts, dts: pts }));
  });
}
