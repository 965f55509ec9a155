import type { DwellRef } from './dwell-index';

/** How far from its dwell, in milliseconds, an HRR segment may have been sent. Dwell indexes repeat. */
const LONGEST_DELAY_MS = 60_000;

/** The row in `hrrs` of the profile or chip of a report, by its D32.1. -1 if it has none. */
export function hrrOfReport({ file, row }: DwellRef, reportIndex: number): number {
  const dwells = file.dwells.columns;
  const hrrs = file.hrrs.columns;
  const distanceOf = (hrr: number) => Math.abs(hrrs.offset[hrr]! - dwells.offset[row]! - dwells.size[row]!);
  let nearest = -1;
  for (let hrr = 0; hrr < file.hrrs.count; hrr++) {
    const belongs =
      hrrs.report[hrr] === reportIndex &&
      hrrs.index[hrr] === dwells.index[row] &&
      hrrs.revisit[hrr] === dwells.revisit[row] &&
      hrrs.header[hrr] === dwells.header[row] &&
      !(Math.abs(hrrs.milliseconds[hrr]! - dwells.milliseconds[row]!) > LONGEST_DELAY_MS);
    if (belongs && (nearest < 0 || distanceOf(hrr) < distanceOf(nearest))) nearest = hrr;
  }
  return nearest;
}
