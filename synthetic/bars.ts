/** A test picture shows its frame number in binary: magenta 1, green 0, least significant on the left. */
export const BAR_COUNT = 12;

const MAGENTA = [255, 0, 255];
const GREEN = [0, 255, 0];

/** One RGB pixel for each bar. */
export function barPixels(frameNumber: number): number[] {
  return Array.from({ length: BAR_COUNT }, (_, bit) => ((frameNumber >> bit) & 1 ? MAGENTA : GREEN)).flat();
}

/** Reads one row of a picture, with 3 or 4 bytes to a pixel. Null where the row is not made of bars. */
export function readBars(row: ArrayLike<number>, bytesPerPixel = 4): number | null {
  const width = row.length / bytesPerPixel;
  let frameNumber = 0;
  for (let bit = 0; bit < BAR_COUNT; bit++) {
    const at = Math.floor(((bit + 0.5) * width) / BAR_COUNT) * bytesPerPixel;
    const magenta = (row[at]! + row[at + 2]!) / 2 - row[at + 1]!;
    if (!(Math.abs(magenta) > 100)) return null;
    if (magenta > 0) frameNumber += 2 ** bit;
  }
  return frameNumber;
}
