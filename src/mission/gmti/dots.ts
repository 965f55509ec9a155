import type { LonLat } from '../../geo/position';
import { lastAtOrBefore } from '../time-rows';
import type { DwellIndex, DwellRange, DwellRef } from './dwell-index';
import type { GmtiFile } from './gmti-file';
import { DEGREES_PER_LAT_STEP, DEGREES_PER_LON_STEP, NOT_SENT } from './schema';

/** A null bound is no bound. A report that lacks a field fails every bound on it. */
export interface DotFilter {
  /** Radial speed in m/s, towards or away. */
  leastSpeed: number | null;
  mostSpeed: number | null;
  leastSnr: number | null;
  /** Values of D32.10, or `NOT_SENT`. */
  hiddenClasses: readonly number[];
  hiddenJobs: readonly number[];
}

export const NO_FILTER: DotFilter = {
  leastSpeed: null,
  mostSpeed: null,
  leastSnr: null,
  hiddenClasses: [],
  hiddenJobs: [],
};

export interface Dot extends DwellRef {
  /** A row of the file's `reports`. */
  report: number;
}

export function reportPosition({ reports: { columns } }: GmtiFile, report: number): LonLat {
  return [columns.lon[report]! * DEGREES_PER_LON_STEP, columns.lat[report]! * DEGREES_PER_LAT_STEP];
}

type ReportTest = (columns: GmtiFile['reports']['columns'], report: number) => boolean;

/** Null where every report passes. */
function reportTest({ leastSpeed, mostSpeed, leastSnr, hiddenClasses }: DotFilter): ReportTest | null {
  const boundsSpeed = leastSpeed !== null || mostSpeed !== null;
  if (!boundsSpeed && leastSnr === null && hiddenClasses.length === 0) return null;
  const least = Math.round((leastSpeed ?? 0) * 100);
  const most = Math.min(Math.round((mostSpeed ?? Infinity) * 100), -NOT_SENT - 1);
  const hidden = new Set(hiddenClasses);
  return (columns, report) => {
    const speed = Math.abs(columns.velocity[report]!);
    if (boundsSpeed && (speed < least || speed > most)) return false;
    return columns.snr[report]! >= (leastSnr ?? NOT_SENT) && !hidden.has(columns.class[report]!);
  };
}

/** The reports that pass a filter, in order of time. Counting those of any stretch takes no pass over them. */
export class Dots {
  private readonly test: ReportTest | null;
  private readonly hiddenJobs: Set<unknown>;
  /** How many come before each dwell, and then how many there are in all. */
  private readonly before: Uint32Array;

  constructor(
    readonly dwells: DwellIndex,
    filter: DotFilter = NO_FILTER,
  ) {
    this.test = reportTest(filter);
    this.hiddenJobs = new Set(filter.hiddenJobs);
    this.before = new Uint32Array(dwells.count + 1);
    for (let place = 0; place < dwells.count; place++) {
      this.before[place + 1] = this.before[place]! + this.countOf(dwells.at(place));
    }
  }

  get all(): DwellRange {
    return { first: 0, end: this.dwells.count };
  }

  count({ first, end }: DwellRange = this.all): number {
    return this.before[end]! - this.before[first]!;
  }

  showsJob(job: unknown): boolean {
    return !this.hiddenJobs.has(job);
  }

  showsJobOf({ file, row }: DwellRef): boolean {
    return this.showsJob(file.dwellHeader(row).P10);
  }

  /** Calls `visit` with each report of a dwell that passes. */
  forEachOf(dwell: DwellRef, visit: (report: number) => void): void {
    if (!this.showsJobOf(dwell)) return;
    const { file, row } = dwell;
    const { test } = this;
    const { columns } = file.reports;
    const first = file.dwells.columns.firstReport[row]!;
    const end = first + file.dwells.columns.reportCount[row]!;
    for (let report = first; report < end; report++) if (!test || test(columns, report)) visit(report);
  }

  /** The place of the dwell that holds the dot with this number. */
  placeOf(number: number): number {
    return lastAtOrBefore(this.dwells.count, (place) => this.before[place]!, number);
  }

  at(number: number): Dot {
    const place = this.placeOf(number);
    const dwell = this.dwells.at(place);
    let left = number - this.before[place]!;
    let found = 0;
    this.forEachOf(dwell, (report) => {
      if (left-- === 0) found = report;
    });
    return { ...dwell, report: found };
  }

  private countOf(dwell: DwellRef): number {
    if (!this.test && this.hiddenJobs.size === 0) return dwell.file.dwells.columns.reportCount[dwell.row]!;
    let count = 0;
    this.forEachOf(dwell, () => count++);
    return count;
  }
}
