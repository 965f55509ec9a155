import { hasBytesAt } from './bytes';
import { LIMITS } from './limits';
import { findPacketStart } from './misb/packet-start';
import { Framer } from './mpegts/framer';
import { PACKET_BYTES } from './mpegts/packet';
import { InputError } from './problem';
import type { ByteSource } from './source/byte-source';

export type Container = 'mpegts' | 'klv';

/** A recording may start with junk, or with a stretch that was never written, so a miss looks further. */
const HEAD_LENGTHS = [64 * 1024, 16 * 1024 ** 2];

const ascii = (text: string) => Array.from(text, (letter) => letter.charCodeAt(0));
const COPY_COMMAND = 'ffmpeg -i FILE -map 0 -c copy OUT.ts';

/** Containers that hold video but that we do not read, by the bytes at a given offset. */
const FOREIGN: { name: string; offset: number; signature: number[]; command?: string }[] = [
  { name: 'an MPEG program stream', offset: 0, signature: [0, 0, 1, 0xba] },
  { name: 'an MP4 or QuickTime file', offset: 4, signature: ascii('ftyp') },
  { name: 'a Matroska or WebM file', offset: 0, signature: [0x1a, 0x45, 0xdf, 0xa3] },
  { name: 'an AVI file', offset: 8, signature: ascii('AVI '), command: 'ffmpeg -i FILE -c:v libx264 OUT.ts' },
  {
    name: 'an MXF file',
    offset: 0,
    signature: [0x06, 0x0e, 0x2b, 0x34, 0x02, 0x05, 0x01, 0x01, 0x0d, 0x01, 0x02],
  },
];

function foreignContainerOf(head: Uint8Array) {
  return FOREIGN.find(({ offset, signature }) => hasBytesAt(head, offset, signature));
}

function holdsTransportPackets(head: Uint8Array): boolean {
  const CONVINCING_PACKETS = 8;
  let count = 0;
  const framer = new Framer({ packets: (run) => (count += run.count) });
  framer.push(head);
  framer.flush();
  return count >= CONVINCING_PACKETS || count * PACKET_BYTES > head.length / 2;
}

/** What kind of recording starts with these bytes, if any. */
export function recogniseContainer(head: Uint8Array): Container | null {
  if (holdsTransportPackets(head)) return 'mpegts';
  return !foreignContainerOf(head) && findPacketStart(head, 0, head.length) >= 0 ? 'klv' : null;
}

/** What to tell the user about bytes that are no recording. The subject of the sentence is left to the caller. */
function describeUnreadable(head: Uint8Array): string {
  if (head.length === 0) return 'is empty.';
  const foreign = foreignContainerOf(head);
  if (foreign)
    return `is ${foreign.name}, not a transport stream. Convert it with: ${foreign.command ?? COPY_COMMAND}`;
  if (/^\s*<(!doctype html|html)/i.test(new TextDecoder().decode(head.subarray(0, 100)))) {
    return 'is a web page, not a recording. The address may be wrong, or need a sign-in.';
  }
  return 'is not a recording: it holds no MPEG transport stream and no KLV.';
}

/** Throws an InputError that says what the source is, if it is no recording or too large. */
export async function containerOf(source: ByteSource, signal?: AbortSignal): Promise<Container> {
  if (source.size > LIMITS.recordingBytes) {
    throw new InputError(
      `${source.name} is over the limit of 256 GB for a recording. Cut it into smaller files.`,
    );
  }
  let head: Uint8Array = new Uint8Array();
  for (const length of HEAD_LENGTHS) {
    head = await source.read(0, length, signal);
    const container = recogniseContainer(head);
    if (container) return container;
    if (foreignContainerOf(head)) break;
  }
  throw new InputError(`${source.name} ${describeUnreadable(head)}`);
}
