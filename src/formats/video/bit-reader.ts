/** Reads a header bit by bit. Past the end it reads ones, which end any Exp-Golomb code at once. */
export class BitReader {
  private position: number;

  constructor(
    private readonly bytes: Uint8Array,
    start: number,
    private readonly end: number,
  ) {
    this.position = start * 8;
  }

  get isPastEnd(): boolean {
    return this.position > this.end * 8;
  }

  bit(): number {
    const at = this.position++;
    return at >> 3 < this.end ? (this.bytes[at >> 3]! >> (7 - (at & 7))) & 1 : 1;
  }

  flag(): boolean {
    return this.bit() === 1;
  }

  bits(count: number): number {
    let value = 0;
    for (let i = 0; i < count; i++) value = value * 2 + this.bit();
    return value;
  }

  skip(count: number): void {
    this.position += count;
  }

  /** ue(v) */
  unsigned(): number {
    let zeros = 0;
    while (zeros < 32 && this.bit() === 0) zeros++;
    return zeros === 0 ? 0 : 2 ** zeros - 1 + this.bits(zeros);
  }

  /** se(v) */
  signed(): number {
    const code = this.unsigned();
    return code % 2 === 1 ? (code + 1) / 2 : -code / 2;
  }
}
