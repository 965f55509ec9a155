import { fromHex, hasBytesAt } from './bytes';
import { LIMITS } from './limits';
import { findPacketStart } from './misb/packet-start';
import { Demuxer } from './mpegts/demuxer';
import { InputError } from './problem';
import type { ByteSource } from './source/byte-source';

export type Container = 'mpegts' | 'klv';

/** A recording may start with junk, or with a stretch that was never written, so a miss looks further. */
const HEAD_LENGTHS = [64 * 1024, 16 * 1024 ** 2];

const ascii = (text: string) => new TextEncoder().encode(text);
const CONVERT = 'not a transport stream. Convert it with:';
const REMUX = `${CONVERT} ffmpeg -i FILE -map 0 -c copy OUT.ts`;
const OPEN_A_RECORDING = 'Open an MPEG transport stream (.ts) or a file of KLV packets.';
const FOR_THE_MAP = 'not a recording. The page shows it on the map.';
const UNPACK = 'not a recording. Unpack it, and open what is inside.';

/** Files that people bring and we do not read, by the bytes at a given offset. */
const FOREIGN: [description: string, signature: Uint8Array, offset?: number][] = [
  [`an MPEG program stream, ${REMUX}`, fromHex('000001BA')],
  [`an MP4 or QuickTime file, ${REMUX}`, ascii('ftyp'), 4],
  [`a Matroska or WebM file, ${REMUX}`, fromHex('1A45DFA3')],
  [`an MXF file, ${REMUX}`, fromHex('060E2B34 02050101 0D0102')],
  [`an AVI file, ${CONVERT} ffmpeg -i FILE -c:v libx264 OUT.ts`, ascii('AVI '), 8],
  [`a JPEG picture, not a recording. ${OPEN_A_RECORDING}`, fromHex('FFD8FF')],
  [`a PNG picture, not a recording. ${OPEN_A_RECORDING}`, fromHex('89504E47')],
  [`a PDF document, not a recording. ${OPEN_A_RECORDING}`, ascii('%PDF')],
  [`a TIFF picture or terrain, ${FOR_THE_MAP}`, fromHex('49492A00')],
  [`DTED terrain, ${FOR_THE_MAP}`, ascii('UHL1')],
  [
    'an HLS playlist, which only names its segments. Open those, or give its address to the page.',
    ascii('#EXTM3U'),
  ],
  [`a ZIP archive, ${UNPACK}`, fromHex('504B0304')],
  [`compressed with gzip, ${UNPACK}`, fromHex('1F8B08')],
];

function describeForeign(head: Uint8Array): string | undefined {
  return FOREIGN.find(([, signature, offset = 0]) => hasBytesAt(head, offset, signature))?.[0];
}

/** Sync bytes alone prove nothing: KLV packets of 188 bytes with a "G" in their text have them too. */
function holdsTransportPackets(head: Uint8Array): boolean {
  let hasContent = false;
  const demuxer = new Demuxer({ programs: () => (hasContent = true), unclaimed: () => (hasContent = true) });
  demuxer.push(head);
  demuxer.flush();
  return hasContent;
}

/** What kind of recording starts with these bytes, if any. */
export function recogniseContainer(head: Uint8Array): Container | null {
  if (holdsTransportPackets(head)) return 'mpegts';
  return !describeForeign(head) && findPacketStart(head, 0, head.length) >= 0 ? 'klv' : null;
}

/** What bytes that are no recording are, and what to do. It follows "FILE is". */
function describeUnreadable(head: Uint8Array): string {
  if (head.length === 0) return 'empty. Copy or download it again.';
  const start = head.subarray(0, 1000);
  const isControl = (byte: number) => byte < 0x09 || (byte > 0x0d && byte < 0x20);
  if (/^\s*<(!doctype html|html)/i.test(new TextDecoder().decode(start))) {
    return 'a web page, not a recording. The address may be wrong, or need a sign-in.';
  }
  const plainly = start.some(isControl)
    ? 'not a recording: it holds no MPEG transport stream and no KLV'
    : 'a text file, not a recording';
  return describeForeign(head) ?? `${plainly}. ${OPEN_A_RECORDING}`;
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
    if (describeForeign(head)) break;
  }
  throw new InputError(`${source.name} is ${describeUnreadable(head)}`);
}
