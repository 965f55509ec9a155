import { readUint } from '../bytes';
import { berLengthSize, berOidSize, KEY_BYTES, readBerLength, readBerOid } from './ber';

/** The tag given to an item of a universal set whose key is not known. */
export const UNKNOWN_KEY_TAG = 255;
/** Real sets hold a few hundred items at most. Past this many, the rest counts as unreadable. */
const MOST_ITEMS = 4096;

/** Gives the keys of a universal set the tags of a local one. Only a key's last eight bytes name the item. */
export class KeyTags {
  private readonly tags = new Map<number, Map<number, number>>();
  private readonly keys = new Map<number, Uint8Array>();

  /** Where several keys share a tag, the first is the one written. */
  constructor(readonly entries: readonly (readonly [tag: number, key: Uint8Array])[]) {
    for (const [tag, key] of entries) {
      const node = readUint(key, 8, 4);
      this.tags.set(node, (this.tags.get(node) ?? new Map<number, number>()).set(readUint(key, 12, 4), tag));
      if (!this.keys.has(tag)) this.keys.set(tag, key);
    }
  }

  tagAt(bytes: Uint8Array, offset: number): number {
    return (
      this.tags.get(readUint(bytes, offset + 8, 4))?.get(readUint(bytes, offset + 12, 4)) ?? UNKNOWN_KEY_TAG
    );
  }

  keyOf(tag: number): Uint8Array | undefined {
    return this.keys.get(tag);
  }
}

/** Walks the items of a local set, or of a universal set if given its keys, and allocates nothing. */
export class ItemCursor {
  tag = 0;
  /** Where the current item's tag or key starts. */
  head = 0;
  /** Where its value starts and ends. Once `next` gives false, `end` is where the whole items end. */
  start = 0;
  end = 0;
  private count = 0;
  private bytes: Uint8Array = new Uint8Array();
  private keys: KeyTags | undefined;

  open(bytes: Uint8Array, offset: number, keys?: KeyTags): this {
    this.bytes = bytes;
    this.keys = keys;
    this.end = offset;
    this.count = 0;
    return this;
  }

  next(): boolean {
    const { bytes, end: head } = this;
    if (head + 1 >= bytes.length || this.count++ === MOST_ITEMS) return false;
    const tag = bytes[head]!;
    const length = bytes[head + 1]!;
    return (tag | length) < 0x80 && !this.keys ? this.moveTo(tag, head + 2, length) : this.nextLong();
  }

  private nextLong(): boolean {
    const { bytes, keys, end: head } = this;
    const lengthAt = head + (keys ? KEY_BYTES : berOidSize(bytes, head));
    if (!(lengthAt < bytes.length)) return false;
    const tag = keys ? keys.tagAt(bytes, head) : readBerOid(bytes, head, lengthAt - head);
    return this.moveTo(tag, lengthAt + berLengthSize(bytes, lengthAt), readBerLength(bytes, lengthAt));
  }

  private moveTo(tag: number, start: number, length: number): boolean {
    if (!(start + length <= this.bytes.length)) return false;
    this.tag = tag;
    this.head = this.end;
    // Truncated, so that the fields stay small integers to the engine whatever arithmetic gave them.
    this.start = start | 0;
    this.end = (start + length) | 0;
    return true;
  }
}
