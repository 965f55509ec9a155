import { berLengthSize, berOidSize, readBerLength, readBerOid } from './ber';

/** Bytes that do not have the form that their item calls for. The message finishes "The item …". */
export class Malformed extends Error {
  override name = 'Malformed';
}

/** Reads the fields of a pack in turn, and throws Malformed rather than pass its end. */
export class ByteCursor {
  private offset = 0;

  constructor(private readonly bytes: Uint8Array) {}

  get remaining(): number {
    return this.bytes.length - this.offset;
  }

  take(length: number): Uint8Array {
    if (!(length <= this.remaining)) throw new Malformed('ends inside one of its fields');
    return this.bytes.subarray(this.offset, (this.offset += length));
  }

  byte(): number {
    return this.take(1)[0]!;
  }

  oidBytes(): Uint8Array {
    return this.take(berOidSize(this.bytes, this.offset));
  }

  oid(): number {
    const bytes = this.oidBytes();
    return readBerOid(bytes, 0, bytes.length);
  }

  /** A value that follows its BER length. */
  prefixed(): Uint8Array {
    return this.take(readBerLength(this.take(berLengthSize(this.bytes, this.offset)), 0));
  }
}
