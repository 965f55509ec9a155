import { bodyAt, type Box, Fields } from './boxes';

export interface VideoCoding {
  codec: 'h264' | 'hevc';
  /** The size of the length in front of each NAL unit. */
  lengthBytes: number;
  parameterSets: Uint8Array[];
}

export interface AudioCoding {
  codec: 'aac';
  objectType: number;
  frequencyIndex: number;
  channels: number;
}

export type Coding = VideoCoding | AudioCoding;

const VISUAL_FIELD_BYTES = 78;
const AUDIO_FIELD_BYTES = 28;
const DESCRIPTOR = { stream: 3, decoderConfiguration: 4, decoderSpecific: 5 };
const MPEG4_AUDIO = 0x40;
const AAC_LOW_COMPLEXITY = 2;
/** ADTS cannot name later types. HE-AAC is sent as its low-complexity core, as broadcasters do. */
const LAST_ADTS_OBJECT_TYPE = 4;

/** Null for a coding that Groundtrack does not play. */
export function readSampleEntry({ type, body }: Box): Coding | null {
  if (type === 'mp4a') return readAac(bodyAt(body.subarray(AUDIO_FIELD_BYTES), 'esds'));
  const children = body.subarray(VISUAL_FIELD_BYTES);
  const avc = /^avc[13]$/.test(type) && bodyAt(children, 'avcC');
  if (avc) return readAvc(new Fields(avc));
  const hevc = /^(hvc1|hev1)$/.test(type) && bodyAt(children, 'hvcC');
  return hevc ? readHevc(new Fields(hevc)) : null;
}

function readUnits(fields: Fields, count: number): Uint8Array[] {
  return Array.from({ length: count }, () => fields.bytes(fields.uint16()));
}

function readAvc(fields: Fields): VideoCoding {
  fields.bytes(4);
  const lengthBytes = (fields.uint8() & 3) + 1;
  const sequenceSets = readUnits(fields, fields.uint8() & 0x1f);
  return {
    codec: 'h264',
    lengthBytes,
    parameterSets: [...sequenceSets, ...readUnits(fields, fields.uint8())],
  };
}

function readHevc(fields: Fields): VideoCoding {
  fields.bytes(21);
  const lengthBytes = (fields.uint8() & 3) + 1;
  const arrays = Array.from({ length: fields.uint8() }, () => {
    fields.uint8();
    return readUnits(fields, fields.uint16());
  });
  return { codec: 'hevc', lengthBytes, parameterSets: arrays.flat() };
}

/** Each descriptor lies inside the one before, so its length is not needed. */
function enterDescriptor(fields: Fields, tag: number): boolean {
  if (fields.uint8() !== tag) return false;
  while (fields.uint8() & 0x80);
  return true;
}

function readAac(esds: Uint8Array | undefined): AudioCoding | null {
  if (!esds) return null;
  const fields = new Fields(esds);
  fields.versionAndFlags();
  if (!enterDescriptor(fields, DESCRIPTOR.stream)) return null;
  fields.bytes(3);
  if (!enterDescriptor(fields, DESCRIPTOR.decoderConfiguration) || fields.uint8() !== MPEG4_AUDIO)
    return null;
  fields.bytes(12);
  if (!enterDescriptor(fields, DESCRIPTOR.decoderSpecific)) return null;
  const bits = fields.uint16();
  const objectType = bits >> 11 > LAST_ADTS_OBJECT_TYPE ? AAC_LOW_COMPLEXITY : bits >> 11;
  return { codec: 'aac', objectType, frequencyIndex: (bits >> 7) & 0x0f, channels: (bits >> 3) & 0x0f };
}
