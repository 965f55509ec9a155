import type { ElementaryStream } from '../formats/mpegts/program';
import { VIDEO_CODECS } from '../formats/video/codecs';
import { conformanceOf, standardsOf } from '../mission/health/conformance';
import type { Mission } from '../mission/mission';
import { isoTime } from './iso-time';
import { bannerOf } from './marking';

function describeStream(stream: ElementaryStream): string {
  switch (stream.kind) {
    case 'video':
      return `${VIDEO_CODECS[stream.codec].name} video`;
    case 'audio':
      return `${stream.codec.toUpperCase()} audio`;
    case 'klv':
      return 'KLV metadata';
    case 'private':
      return 'private data';
    case 'other':
      return stream.description;
  }
}

export type Summary = ReturnType<typeof summarise>;

/** What a recording holds and what is wrong with it, as plain data. */
export function summarise(mission: Mission) {
  const { contents, frames, channels, findings, start, end } = mission;
  return {
    container: contents.container,
    marking: bannerOf(mission, mission),
    start: isoTime(mission.utcAt(start)),
    end: isoTime(mission.utcAt(end)),
    seconds: Math.round((end - start) * 1000) / 1000,
    programs: mission.programs.map(({ number, streams }) => ({
      number,
      read: number === contents.program,
      streams: streams.map((stream) => {
        const { pid, streamType, kind } = stream;
        return { pid, streamType, kind, description: describeStream(stream) };
      }),
    })),
    frames: frames.count,
    packets: mission.packetCount,
    badChecksums: contents.badChecksums,
    channels: channels.map((channel) => {
      const { set, pid, synchronous, count } = channel;
      return {
        set,
        pid,
        synchronous,
        packets: count,
        timeBasis: count > 0 ? channel.basis(channel.endRow - 1) : null,
      };
    }),
    conformance: conformanceOf(standardsOf(channels), findings),
    findings,
  };
}
