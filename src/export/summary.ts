import { SETS } from '../formats/misb/sets';
import type { ElementaryStream } from '../formats/mpegts/program';
import { VIDEO_CODECS } from '../formats/video/codecs';
import type { Channel } from '../mission/channel';
import type { Finding } from '../mission/findings';
import type { Mission } from '../mission/mission';
import { isoTime } from './iso-time';
import { bannerOf } from './marking';

export interface Conformance {
  standard: string;
  /** Whether every requirement that is checked holds. */
  conforms: boolean;
  broken: string[];
}

const SAR_TAG = 95;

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

function standardsOf({ set, blocks }: Channel): string[] {
  if (set === 'ST0809') return [SETS[set].title];
  if (set !== 'ST0601') return [];
  const hasSar = blocks.some(({ block }) => block.layouts.some((tags) => tags.includes(SAR_TAG)));
  return [SETS[set].title, 'ST 0902', ...(hasSar ? ['ST 1403'] : [])];
}

/** For each standard that applies, and any other that a finding cites, the requirements that are broken. */
export function conformanceOf(standards: string[], findings: readonly Finding[]): Conformance[] {
  const cited = findings.flatMap(({ requirement }) => requirement?.split(', ') ?? []);
  const standardOf = (requirement: string) => /^\D+\d+/.exec(requirement)?.[0] ?? requirement;
  return [...new Set([...standards, ...cited.map(standardOf)])].sort().map((standard) => {
    const broken = [...new Set(cited.filter((requirement) => standardOf(requirement) === standard))].sort();
    return { standard, conforms: broken.length === 0, broken };
  });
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
    conformance: conformanceOf(channels.flatMap(standardsOf), findings),
    findings,
  };
}
