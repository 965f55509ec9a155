import { cbc } from '@noble/ciphers/aes.js';
import { concatBytes } from '../bytes';
import { looksLikeMp4 } from '../mp4/boxes';
import { mp4ToTransport } from '../mp4/to-transport';
import { WholePackets } from '../mpegts/whole-packets';
import { InputError } from '../problem';
import { download, type Patience } from './download';
import type { Media, Resource } from './playlist';

const KEY_BYTES = 16;
const MOST_REMEMBERED = 16;

/** Downloads and decrypts segments, and gives each as a transport stream. */
export class MediaLoader {
  /** Keys and initialisation sections, which many segments share. */
  private readonly shared = new Map<string, Uint8Array>();

  constructor(private readonly patience: Patience) {}

  /** A restarted origin may give other bytes under the same names. */
  forgetShared(): void {
    this.shared.clear();
  }

  /** `skip` leaves out the bytes that already came as parts. `sentBytes` is the size as sent. */
  async load(media: Media, skip = 0): Promise<{ packets: Uint8Array<ArrayBuffer>; sentBytes: number }> {
    try {
      const init = media.init && (await this.loadShared(media.init));
      const whole = await this.loadClear(media);
      const rest = whole.subarray(skip);
      const packets = rest.length > 0 ? toPackets(rest, init, media.url) : new Uint8Array();
      return { packets, sentBytes: whole.length };
    } catch (error) {
      this.forgetShared();
      throw error;
    }
  }

  private async loadClear(resource: Resource): Promise<Uint8Array> {
    const { bytes } = await download(resource, this.patience);
    if (!resource.key) return bytes;
    const { url, iv } = resource.key;
    const key = await this.loadShared({ url, range: null, key: null });
    if (key.length !== KEY_BYTES) {
      throw new InputError(`${url} is not an AES-128 key. It may be a sign-in page; sign in to that server.`);
    }
    try {
      return cbc(key, iv).decrypt(bytes);
    } catch {
      throw new InputError(`${resource.url} cannot be decrypted: it is damaged, or ${url} is not its key.`);
    }
  }

  private async loadShared(resource: Resource): Promise<Uint8Array> {
    const name = `${resource.url} ${resource.range}`;
    const bytes = this.shared.get(name) ?? (await this.loadClear(resource));
    if (this.shared.size >= MOST_REMEMBERED) this.forgetShared();
    this.shared.set(name, bytes);
    return bytes;
  }
}

function toPackets(bytes: Uint8Array, init: Uint8Array | null, url: string): Uint8Array<ArrayBuffer> {
  if (looksLikeMp4(init ?? bytes)) return mp4ToTransport(bytes, init ?? bytes);
  const packets = new WholePackets().push(init ? concatBytes([init, bytes]) : bytes, true);
  if (packets.length > 0) return packets.slice();
  throw new InputError(`${url} is neither a transport stream nor fragmented MP4. Check the feed's packager.`);
}
