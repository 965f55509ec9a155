import type { ElementaryStream } from './program';

type Kind<Stream = ElementaryStream> = Stream extends unknown ? Omit<Stream, 'pid' | 'streamType'> : never;

const other = (description: string): Kind => ({ kind: 'other', description });

/** By stream_type (ISO/IEC 13818-1 Table 2-34, and ATSC's use of the private range). */
const BY_STREAM_TYPE: Record<number, Kind> = {
  0x01: { kind: 'video', codec: 'mpeg2' },
  0x02: { kind: 'video', codec: 'mpeg2' },
  0x03: { kind: 'audio', codec: 'mp2' },
  0x04: { kind: 'audio', codec: 'mp2' },
  0x05: other('private sections'),
  0x0f: { kind: 'audio', codec: 'aac' },
  0x10: other('MPEG-4 Part 2 video'),
  0x11: other('AAC audio in LATM'),
  0x1b: { kind: 'video', codec: 'h264' },
  0x21: other('JPEG 2000 video'),
  0x24: { kind: 'video', codec: 'hevc' },
  0x33: other('VVC video'),
  0x81: other('AC-3 audio'),
  0x86: other('SCTE 35 cues'),
  0x87: other('E-AC-3 audio'),
  0xea: other('VC-1 video'),
};

/** By the tag of a DVB descriptor, which says what a private stream holds. */
const BY_DESCRIPTOR: Record<number, Kind> = {
  0x56: other('teletext'),
  0x59: other('subtitles'),
  0x6a: other('AC-3 audio'),
  0x7a: other('E-AC-3 audio'),
};

const REGISTRATION_DESCRIPTOR = 0x05;
const METADATA_DESCRIPTOR = 0x26;
const METADATA_IN_PES = 0x15;

function kindByDescriptors(descriptors: Uint8Array): Kind | undefined {
  for (let at = 0; at + 2 <= descriptors.length; at += 2 + descriptors[at + 1]!) {
    const tag = descriptors[at]!;
    if (tag === REGISTRATION_DESCRIPTOR || tag === METADATA_DESCRIPTOR) {
      const body = String.fromCharCode(...descriptors.subarray(at + 2, at + 2 + descriptors[at + 1]!));
      if (body.includes('KLVA')) return { kind: 'klv' };
      if (body.includes('ID3 ')) return other('ID3 tags');
    }
    if (BY_DESCRIPTOR[tag]) return BY_DESCRIPTOR[tag];
  }
  return undefined;
}

export function describeStream(pid: number, streamType: number, descriptors: Uint8Array): ElementaryStream {
  const undescribed: Kind = { kind: streamType === METADATA_IN_PES ? 'klv' : 'private' };
  return {
    pid,
    streamType,
    ...(BY_STREAM_TYPE[streamType] ?? kindByDescriptors(descriptors) ?? undescribed),
  };
}
