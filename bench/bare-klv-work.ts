// Bundled before it is timed, as the product is: tsx makes every call between modules slower.
import { readUint } from '../src/formats/bytes';
import { KEY_BYTES } from '../src/formats/klv/ber';
import { sum16 } from '../src/formats/klv/checksum';
import { bytesSource } from '../src/formats/source/open-source';
import { indexSource } from '../src/mission/ingest/index-source';

export const index = (bytes: Uint8Array) => indexSource(bytesSource('bare', bytes));

/** The packets must have long-form lengths. */
export function sumChecksums(bytes: Uint8Array): void {
  for (let start = 0, end; start < bytes.length; start = end) {
    const lengthBytes = bytes[start + KEY_BYTES]! & 0x7f;
    end = start + KEY_BYTES + 1 + lengthBytes + readUint(bytes, start + KEY_BYTES + 1, lengthBytes);
    if (sum16(bytes, start, end - 2) !== readUint(bytes, end - 2, 2)) throw new Error('A checksum is wrong.');
  }
}
