import { ByteBuffer } from '../bytes';
import type { Pes, PesConsumer, PesHeader } from './pes';

/** Far above any real picture or KLV packet; it stops a stream with no packet starts from filling memory. */
const LARGEST_PES_BYTES = 64 * 1024 ** 2;

/** Gathers whole payloads in one reused buffer. The payload is valid only during the call. */
export function gatherPes(
  onPes: (header: PesHeader, payload: Uint8Array, damaged: boolean) => void,
): PesConsumer {
  const payload = new ByteBuffer();
  let header: PesHeader;
  return {
    begin(next) {
      header = next;
      payload.length = 0;
    },
    data(bytes, start, end) {
      payload.append(bytes, start, end);
      return payload.length < LARGEST_PES_BYTES;
    },
    end: (damaged) => onPes(header, payload.view(), damaged || payload.length >= LARGEST_PES_BYTES),
  };
}

/** Gives whole PES packets that the caller may keep. */
export function collectPes(onPes: (pes: Pes) => void): PesConsumer {
  return gatherPes((header, payload, damaged) => onPes({ ...header, payload: payload.slice(), damaged }));
}
