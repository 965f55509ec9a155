import type { PlanePoint } from '../../geo/homography';

/** Adds up, for each cell of a raster, the seconds for which it was in the picture. */
export class CoverageGrid {
  /** Along each row, the change from the cell before. A ring then costs its height, not its area. */
  private readonly steps: Float64Array;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.steps = new Float64Array((width + 1) * height);
  }

  /** `ring` is closed and in cells. One smaller than a cell still marks the cell that it is in. */
  add(ring: readonly PlanePoint[], seconds: number): void {
    let [top, bottom] = [Infinity, -Infinity];
    for (const [, y] of ring) [top, bottom] = [Math.min(top, y), Math.max(bottom, y)];
    if (Math.round(top) === Math.round(bottom)) {
      const xs = ring.map(([x]) => x);
      return this.addSpan(Math.floor(top), Math.min(...xs), Math.max(...xs), seconds);
    }
    for (let row = Math.max(0, Math.round(top)); row < Math.min(this.height, Math.round(bottom)); row++) {
      const crossings = crossingsAt(ring, row + 0.5);
      for (let i = 0; i + 1 < crossings.length; i += 2)
        this.addSpan(row, crossings[i]!, crossings[i + 1]!, seconds);
    }
  }

  /** Row by row from the top. */
  totals(): Float32Array {
    const { width, height, steps } = this;
    const totals = new Float32Array(width * height);
    for (let row = 0; row < height; row++) {
      let sum = 0;
      for (let x = 0; x < width; x++) {
        sum += steps[row * (width + 1) + x]!;
        // Adding and taking away the same seconds can leave a trace of rounding.
        totals[row * width + x] = sum > 1e-6 ? sum : 0;
      }
    }
    return totals;
  }

  private addSpan(row: number, left: number, right: number, seconds: number): void {
    const from = Math.max(0, Math.round(left));
    const to = Math.min(this.width, Math.max(Math.round(right), Math.round(left) + 1));
    if (row < 0 || row >= this.height || !(from < to)) return;
    this.steps[row * (this.width + 1) + from]! += seconds;
    this.steps[row * (this.width + 1) + to]! -= seconds;
  }
}

function crossingsAt(ring: readonly PlanePoint[], y: number): number[] {
  const crossings = [];
  for (let i = 1; i < ring.length; i++) {
    const a = ring[i - 1]!;
    const b = ring[i]!;
    if (a[1] > y !== b[1] > y) crossings.push(a[0] + ((b[0] - a[0]) * (y - a[1])) / (b[1] - a[1]));
  }
  return crossings.sort((a, b) => a - b);
}
