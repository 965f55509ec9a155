import { continuityCounter, hasDiscontinuityFlag, isPlainSequel, PACKET_BYTES, payloadStart } from './packet';

export type Continuity = 'continuous' | 'duplicate' | 'broken';

/** Follows one PID's continuity counter. */
export class ContinuityCheck {
  private counter = -1;
  /** Some muxers never count, which is no loss. */
  private hasCounted = false;
  /** Where the last packet is in the bytes being read; -1 once it has moved to `kept`. */
  private lastAt = -1;
  private readonly kept = new Uint8Array(PACKET_BYTES);

  next(bytes: Uint8Array, at: number): Continuity {
    const previous = this.counter;
    const previousAt = this.lastAt;
    this.counter = continuityCounter(bytes, at);
    this.lastAt = at;
    if (previous < 0) return 'continuous';
    if (this.counter === ((previous + 1) & 0x0f)) {
      this.hasCounted = true;
      return 'continuous';
    }
    if (this.counter === previous && this.repeats(bytes, at, previousAt)) return 'duplicate';
    const isStuck = this.counter === previous && !this.hasCounted;
    return isStuck || hasDiscontinuityFlag(bytes, at) ? 'continuous' : 'broken';
  }

  /** Passes over the packets after `at` that only carry it on. Returns where the last of them is, or `at`. */
  passPlain(bytes: Uint8Array, at: number, end: number, stride: number, pid: number): number {
    let { counter } = this;
    let last = at;
    while (last + stride < end && isPlainSequel(bytes, last + stride, pid, counter)) {
      last += stride;
      counter = (counter + 1) & 0x0f;
    }
    this.hasCounted ||= last > at;
    this.counter = counter;
    this.lastAt = last;
    return last;
  }

  /** Call before `bytes` is reused, so that a duplicate at the start of the next bytes can be recognised. */
  keepLast(bytes: Uint8Array): void {
    if (this.lastAt >= 0) this.kept.set(bytes.subarray(this.lastAt, this.lastAt + PACKET_BYTES));
    this.lastAt = -1;
  }

  reset(): void {
    this.counter = -1;
  }

  /** Compares payloads only, since a duplicate may carry a newer PCR. */
  private repeats(bytes: Uint8Array, at: number, previousAt: number): boolean {
    const previous = previousAt < 0 ? this.kept : bytes.subarray(previousAt);
    for (let i = payloadStart(bytes, at) - at; i < PACKET_BYTES; i++) {
      if (bytes[at + i] !== previous[i]) return false;
    }
    return true;
  }
}
