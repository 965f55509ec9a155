import { lastAtOrBefore } from '../time-rows';
import type { GmtiFile } from './gmti-file';

export interface DwellRef {
  file: GmtiFile;
  row: number;
}

/** Places in a `DwellIndex`, from `first` up to but not including `end`. */
export interface DwellRange {
  first: number;
  end: number;
}

/** The dwells of all open files in one order of time, as they stood when it was made. */
export class DwellIndex {
  readonly count: number;
  /** Microseconds since 1970, never decreasing. */
  readonly utc: Float64Array;
  private readonly fileIndexes: Uint16Array;
  private readonly rows: Uint32Array;

  constructor(readonly files: readonly GmtiFile[]) {
    this.count = files.reduce((sum, file) => sum + file.dwells.count, 0);
    const utc = new Float64Array(this.count);
    const fileIndexes = new Uint16Array(this.count);
    const rows = new Uint32Array(this.count);
    let place = 0;
    files.forEach((file, fileIndex) => {
      for (let row = 0; row < file.dwells.count; row++, place++) {
        utc[place] = file.utcAt(file.dwells, row);
        fileIndexes[place] = fileIndex;
        rows[place] = row;
      }
    });
    const isSorted = utc.every((time, i) => i === 0 || time >= utc[i - 1]!);
    const order = isSorted ? null : rows.map((_, i) => i).sort((a, b) => utc[a]! - utc[b]! || a - b);
    this.utc = order ? utc.map((_, i) => utc[order[i]!]!) : utc;
    this.fileIndexes = order ? fileIndexes.map((_, i) => fileIndexes[order[i]!]!) : fileIndexes;
    this.rows = order ? order.map((from) => rows[from]!) : rows;
  }

  at(place: number): DwellRef {
    return { file: this.files[this.fileIndexes[place]!]!, row: this.rows[place]! };
  }

  /** How many dwells there are up to and including `utc`. */
  countUntil(utc: number): number {
    return lastAtOrBefore(this.count, (place) => this.utc[place]!, utc) + 1;
  }

  /** The dwells after `from`, up to and including `until`. */
  between(from: number, until: number): DwellRange {
    return { first: this.countUntil(from), end: this.countUntil(until) };
  }

  /** The first and last time of a dwell or a platform location; null if there is neither. */
  span(): [start: number, end: number] | null {
    let start = this.utc[0] ?? Infinity;
    let end = this.utc.at(-1) ?? -Infinity;
    for (const file of this.files) {
      for (let row = 0; row < file.locations.count; row++) {
        start = Math.min(start, file.utcAt(file.locations, row));
        end = Math.max(end, file.utcAt(file.locations, row));
      }
    }
    return start <= end ? [start, end] : null;
  }
}
