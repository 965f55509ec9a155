const LONGEST_HEAD_BYTES = 4096;
const START_CODE_BYTES = 3;

export interface UnitListener {
  /** A unit's start code lies at `position` in the stream. Returns how many of its bytes are wanted. */
  unitStarts(firstByte: number, position: number): number;
  /** The wanted bytes, or all of a shorter unit. Returns false to skip the rest of the bytes being pushed. */
  unitHead(unit: Uint8Array, length: number): boolean;
}

/** Finds the units between start codes (00 00 01) in a stream that arrives in pieces, and gathers their heads. */
export class UnitSplitter {
  /** How many bytes have been pushed. */
  position = 0;
  private readonly head = new Uint8Array(LONGEST_HEAD_BYTES);
  private length = 0;
  private wanted = 0;
  private zeros = 0;
  private stage: 'seeking' | 'starting' | 'gathering' = 'seeking';

  constructor(
    private readonly listener: UnitListener,
    private readonly hasEmulationPrevention: boolean,
  ) {}

  /** Returns false if the listener has seen enough. */
  push(bytes: Uint8Array, start: number, end: number): boolean {
    const base = this.position - start;
    this.position += end - start;
    for (let at = start; at < end;) {
      if (this.stage === 'seeking') {
        at = this.seek(bytes, at, end);
      } else if (this.stage === 'starting') {
        const wanted = this.listener.unitStarts(bytes[at]!, base + at - START_CODE_BYTES);
        this.wanted = Math.min(wanted, LONGEST_HEAD_BYTES);
        this.head[0] = bytes[at++]!;
        this.length = 1;
        this.zeros = 0;
        this.stage = wanted > 0 ? 'gathering' : 'seeking';
      } else {
        at = this.gather(bytes, at, end);
        if (this.stage === 'gathering' || this.listener.unitHead(this.head, this.length)) continue;
        // A unit that has already begun must not be lost.
        if (this.stage === 'starting') continue;
        this.zeros = 0;
        return false;
      }
    }
    return true;
  }

  /** Ends the unit being gathered. What is pushed next need not continue it. */
  flush(): void {
    if (this.stage === 'gathering') this.listener.unitHead(this.head, this.length);
    this.stage = 'seeking';
    this.zeros = 0;
  }

  private gather(bytes: Uint8Array, start: number, end: number): number {
    const { head, wanted } = this;
    let { length, zeros } = this;
    let at = start;
    while (at < end && length < wanted) {
      const byte = bytes[at++]!;
      if (zeros >= 2 && byte === 1) {
        this.length = length - 2;
        this.stage = 'starting';
        return at;
      }
      if (zeros < 2 || byte !== 3 || !this.hasEmulationPrevention) head[length++] = byte;
      zeros = byte === 0 ? zeros + 1 : 0;
    }
    this.length = length;
    this.zeros = zeros;
    if (length >= wanted) this.stage = 'seeking';
    return at;
  }

  /** Returns the place after the next start code, or `end`. */
  private seek(bytes: Uint8Array, start: number, end: number): number {
    let { zeros } = this;
    for (let at = start; at < end; at++) {
      // No start code can end within two bytes of one that is above 1.
      while (zeros === 0 && at + 2 < end && bytes[at + 2]! > 1) at += 3;
      if (at === end) break;
      const byte = bytes[at]!;
      if (byte === 1 && zeros >= 2) {
        this.stage = 'starting';
        return at + 1;
      }
      zeros = byte === 0 ? zeros + 1 : 0;
    }
    this.zeros = zeros;
    return end;
  }
}
