/** The last index in [0, count) whose key is at most `wanted`, or -1. Keys must not decrease. */
export function lastAtOrBefore(count: number, keyAt: (index: number) => number, wanted: number): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (keyAt(middle) <= wanted) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Times closer than this are the same instant: it covers the rounding of a 90 kHz clock, or of a typed time. */
export const SAME_INSTANT = 0.0006;

export interface PlacedBlock<Block> {
  firstRow: number;
  block: Block;
}

/** Rows in time order, held as columns in blocks. A row keeps its number when earlier blocks are dropped. */
export class TimeRows<Block extends { time: Float64Array }> {
  readonly blocks: PlacedBlock<Block>[] = [];
  /** One past the last row. */
  endRow = 0;
  private recent: PlacedBlock<Block> | null = null;

  get firstRow(): number {
    return this.blocks[0]?.firstRow ?? this.endRow;
  }

  get count(): number {
    return this.endRow - this.firstRow;
  }

  has(row: number): boolean {
    return row >= this.firstRow && row < this.endRow;
  }

  append(block: Block): void {
    this.blocks.push({ firstRow: this.endRow, block });
    this.endRow += block.time.length;
  }

  /** Drops the blocks that end before `time`. */
  trimBefore(time: number): void {
    while (this.blocks.length > 0 && this.blocks[0]!.block.time.at(-1)! < time) this.blocks.shift();
    this.recent = null;
  }

  /** Seconds on the timeline. */
  time(row: number): number {
    const { block, firstRow } = this.blockOf(row);
    return block.time[row - firstRow]!;
  }

  /** The last row at or before `time`, or -1 if there is none. */
  rowAt(time: number): number {
    const wanted = time + SAME_INSTANT;
    const { blocks } = this;
    const placed = blocks[lastAtOrBefore(blocks.length, (i) => blocks[i]!.block.time[0]!, wanted)];
    if (!placed) return -1;
    const times = placed.block.time;
    return placed.firstRow + lastAtOrBefore(times.length, (i) => times[i]!, wanted);
  }

  blockOf(row: number): PlacedBlock<Block> {
    const { recent, blocks } = this;
    if (recent && row >= recent.firstRow && row < recent.firstRow + recent.block.time.length) return recent;
    if (!this.has(row)) throw new RangeError(`Row ${row} is outside ${this.firstRow} to ${this.endRow - 1}.`);
    return (this.recent = blocks[lastAtOrBefore(blocks.length, (i) => blocks[i]!.firstRow, row)]!);
  }
}
