import { ByteBuffer } from '../formats/bytes';

/**
 * KLV packets, kept so that any can be decoded later without going back to the file. Most of a packet repeats
 * the one before, so only its changes are stored. Each 64 bytes have a bit for each group of 8 that changed, and
 * each such group has a bit for each byte that changed, then those bytes.
 */
export interface StoredPackets {
  bytes: Uint8Array<ArrayBuffer>;
  /** Where each whole packet starts in `bytes`. */
  wholeStarts: Uint32Array<ArrayBuffer>;
  lengths: Uint16Array<ArrayBuffer> | Uint32Array<ArrayBuffer>;
}

/** Every so many packets one is stored whole, which bounds the cost of reading at random. */
const WHOLE_EVERY = 64;

const lowestBit = (mask: number) => 31 - Math.clz32(mask & -mask);

/** A bit for each of a word's four bytes that is not zero, the lowest first. */
function nonZeroBytes(word: number): number {
  const topBits = (((word & 0x7f7f7f7f) + 0x7f7f7f7f) | word) & 0x80808080;
  return Math.imul(topBits, 0x00204081) >>> 28;
}

/** Neighbouring packets mostly lie in one buffer, so one view of it serves them all. */
class WordView {
  private view: DataView = new DataView(new ArrayBuffer(0));

  of({ buffer }: Uint8Array): DataView {
    return this.view.buffer === buffer ? this.view : (this.view = new DataView(buffer));
  }
}

export class PacketStoreWriter {
  private readonly words = new WordView();
  private readonly wordsBefore = new WordView();
  private readonly stored = new ByteBuffer(1 << 16);
  private previous: Uint8Array = new Uint8Array();
  private wholeStarts: number[] = [];
  private lengths: number[] = [];

  get storedBytes(): number {
    return this.stored.length;
  }

  /** `packet` must not change before the next call. */
  add(packet: Uint8Array): void {
    const isWhole = this.lengths.length % WHOLE_EVERY === 0;
    this.lengths.push(packet.length);
    if (isWhole) {
      this.wholeStarts.push(this.stored.length);
      this.stored.append(packet);
    } else {
      const shared = Math.min(packet.length, this.previous.length);
      this.addChanges(packet, shared);
      if (shared < packet.length) this.stored.append(packet, shared);
    }
    this.previous = packet;
  }

  take(): StoredPackets {
    const { stored, wholeStarts, lengths } = this;
    const packets = {
      bytes: stored.view().slice(),
      wholeStarts: new Uint32Array(wholeStarts),
      lengths: lengths.some((length) => length > 0xffff)
        ? new Uint32Array(lengths)
        : new Uint16Array(lengths),
    };
    stored.length = 0;
    this.wholeStarts = [];
    this.lengths = [];
    return packets;
  }

  private addChanges(packet: Uint8Array, length: number): void {
    const { stored, previous } = this;
    stored.reserve(2 * length + 2);
    const out = stored.bytes;
    let at = stored.length;
    let groupsAt = at;
    const [now, before] = [this.words.of(packet), this.wordsBefore.of(previous)];
    const [nowAt, beforeAt] = [packet.byteOffset, previous.byteOffset];
    for (let group = 0; group < length; group += 8) {
      if (group % 64 === 0) out[(groupsAt = at++)] = 0;
      let mask = 0;
      if (group + 8 <= length) {
        const low = now.getInt32(nowAt + group, true) ^ before.getInt32(beforeAt + group, true);
        const high = now.getInt32(nowAt + group + 4, true) ^ before.getInt32(beforeAt + group + 4, true);
        mask = nonZeroBytes(low) | (nonZeroBytes(high) << 4);
      } else {
        for (let i = group; i < length; i++) mask |= Number(packet[i] !== previous[i]) << (i - group);
      }
      if (mask === 0) continue;
      out[groupsAt]! |= 1 << ((group >> 3) & 7);
      out[at++] = mask;
      for (; mask !== 0; mask &= mask - 1) out[at++] = packet[group + lowestBit(mask)]!;
    }
    stored.length = at;
  }
}

/** Remembers its place, so that reading packets in order costs one step each. */
export class PacketStoreReader {
  private readonly packet = new ByteBuffer();
  private store: StoredPackets | null = null;
  private index = -1;
  /** Where the changes of the next packet start. */
  private next = 0;

  /** The result is valid until the next call. */
  read(store: StoredPackets, index: number): Uint8Array<ArrayBuffer> {
    const whole = index - (index % WHOLE_EVERY);
    if (store !== this.store || this.index < whole || this.index > index) {
      const start = store.wholeStarts[whole / WHOLE_EVERY]!;
      this.next = start + store.lengths[whole]!;
      this.packet.length = 0;
      this.packet.append(store.bytes, start, this.next);
      this.store = store;
      this.index = whole;
    }
    while (this.index < index) this.applyChanges(store, ++this.index);
    return this.packet.view();
  }

  private applyChanges({ bytes, lengths }: StoredPackets, index: number): void {
    const { packet } = this;
    const length = lengths[index]!;
    const shared = Math.min(length, packet.length);
    let at = this.next;
    for (let first = 0; first < shared; first += 64) {
      for (let groups = bytes[at++]!; groups !== 0; groups &= groups - 1) {
        const group = first + 8 * lowestBit(groups);
        for (let mask = bytes[at++]!; mask !== 0; mask &= mask - 1)
          packet.bytes[group + lowestBit(mask)] = bytes[at++]!;
      }
    }
    this.next = at + length - shared;
    packet.length = shared;
    if (shared < length) packet.append(bytes, at, this.next);
  }
}
