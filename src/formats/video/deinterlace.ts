/** A sample this far outside the range of those above and below it belongs to a comb. */
const COMB_THRESHOLD = 6;

export interface Plane {
  offset: number;
  /** Bytes from one row to the next. */
  stride: number;
}

/**
 * Removes combing from 8-bit planes that lie one after another, in place. Where the bottom field disagrees with
 * the top one it is interpolated from it; elsewhere the picture keeps its full resolution.
 */
export function deinterlace(bytes: Uint8Array, planes: readonly Plane[]): void {
  planes.forEach(({ offset, stride }, i) => {
    const planeEnd = planes[i + 1]?.offset ?? bytes.length;
    for (let row = offset + stride; row + stride <= planeEnd; row += 2 * stride) {
      mendRow(bytes, row, stride, row + 2 * stride <= planeEnd ? stride : -stride);
    }
  });
}

function mendRow(bytes: Uint8Array, row: number, stride: number, toBelow: number): void {
  for (let at = row, end = row + stride; at < end; at++) {
    const above = bytes[at - stride]!;
    const below = bytes[at + toBelow]!;
    const mean = (above + below + 1) >> 1;
    if (Math.abs(bytes[at]! - mean) > (Math.abs(above - below) >> 1) + COMB_THRESHOLD) bytes[at] = mean;
  }
}
