import type { SegmentView } from '../../formats/gmti/segment-view';

/** Range runs along a row, near to far; Doppler runs over the rows, most negative first. */
export interface HrrImage {
  rangeBins: number;
  dopplerBins: number;
  /** Bins per cell of `levels`, where there are too many to show. */
  rangeStep: number;
  dopplerStep: number;
  width: number;
  height: number;
  /** Decibels relative to the peak, so at most 0; -Infinity where no scatterer was sent. */
  levels: Float32Array;
  floor: number;
}

const MOST_CELLS_ALONG = 512;

/** Null where there are no scatterers, or they are compressed in a way that the standard does not define. */
export function hrrImage(hrr: SegmentView): HrrImage | null {
  const count = hrr.recordCount;
  const hasIndexes = count > 0 && !Number.isNaN(hrr.recordNumber(0, 'H32.3'));
  if (count === 0 || Number.isNaN(hrr.recordNumber(0, 'H32.1')) || (hrr.number('H16') > 0 && !hasIndexes))
    return null;

  // Without indexes, records run through every Doppler bin of one range before the next.
  const perRange = hrr.number('H23') === 1 ? 1 : hrr.number('H8') || 1;
  const rangeOf = (i: number) => (hasIndexes ? hrr.recordNumber(i, 'H32.3') : Math.floor(i / perRange));
  const dopplerOf = (i: number) => {
    const sent = hrr.recordNumber(i, 'H32.4');
    return Number.isNaN(sent) ? (hasIndexes ? 0 : i % perRange) : sent;
  };
  let rangeBins = hasIndexes ? hrr.number('H27') || 1 : 1;
  let dopplerBins = perRange;
  for (let i = 0; i < count; i++) {
    rangeBins = Math.max(rangeBins, rangeOf(i) + 1);
    dopplerBins = Math.max(dopplerBins, dopplerOf(i) + 1);
  }

  const rangeStep = Math.ceil(rangeBins / MOST_CELLS_ALONG);
  const dopplerStep = Math.ceil(dopplerBins / MOST_CELLS_ALONG);
  const width = Math.ceil(rangeBins / rangeStep);
  const height = Math.ceil(dopplerBins / dopplerStep);
  const levels = new Float32Array(width * height).fill(-Infinity);
  let floor = 0;
  for (let i = 0; i < count; i++) {
    const cell = Math.floor(dopplerOf(i) / dopplerStep) * width + Math.floor(rangeOf(i) / rangeStep);
    const level = 0 - hrr.recordNumber(i, 'H32.1');
    levels[cell] = Math.max(levels[cell]!, level);
    floor = Math.min(floor, level);
  }
  return { rangeBins, dopplerBins, rangeStep, dopplerStep, width, height, levels, floor };
}
