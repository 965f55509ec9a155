import { ByteBuffer } from '../bytes';
import { Framer } from './framer';
import { PACKET_BYTES } from './packet';

/** Gives plain 188-byte packets, back to back, from bytes that may have longer packets or junk. */
export class WholePackets {
  private readonly found = new ByteBuffer();
  private readonly framer = new Framer({
    packets: ({ bytes, start, count, stride }) => {
      if (stride === PACKET_BYTES) return this.found.append(bytes, start, start + count * stride);
      for (let at = start; at < start + count * stride; at += stride)
        this.found.append(bytes, at, at + PACKET_BYTES);
    },
  });

  /** With `ends`, what follows does not continue these bytes. The result is valid until the next call. */
  push(chunk: Uint8Array, ends = false): Uint8Array<ArrayBuffer> {
    this.found.length = 0;
    this.framer.push(chunk);
    if (ends) this.framer.flush();
    return this.found.view();
  }
}
