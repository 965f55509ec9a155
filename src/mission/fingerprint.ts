import { crc32 } from '../formats/crc32';
import type { ByteSource } from '../formats/source/byte-source';

const SAMPLE_BYTES = 64 * 1024;

/**
 * Names a recording by its content, so that it is known again under another name or from a URL: its size and
 * the CRC-32/MPEG-2 of its first and last 64 kB. Markup is stored under it, so it must never change.
 */
export async function fingerprintOf(source: ByteSource, signal?: AbortSignal): Promise<string> {
  const offsets = [0, Math.max(0, source.size - SAMPLE_BYTES)];
  const samples = await Promise.all(offsets.map((offset) => source.read(offset, SAMPLE_BYTES, signal)));
  return [source.size, ...samples.map((bytes) => crc32(bytes).toString(16).padStart(8, '0'))].join('-');
}
