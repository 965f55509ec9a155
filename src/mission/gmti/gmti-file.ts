import type { Fields } from '../../formats/gmti/layout';
import { utcOf } from './calendar';
import { Table } from './table';
import {
  DWELL_COLUMNS,
  type GmtiSummary,
  type GmtiUpdate,
  HRR_COLUMNS,
  LOCATION_COLUMNS,
  type Message,
  REPORT_COLUMNS,
} from './schema';

interface TimedRows {
  columns: { day: Uint32Array; milliseconds: Float64Array };
}

/** The index of one GMTI file. It grows by `apply`. */
export class GmtiFile {
  readonly dwells = new Table(DWELL_COLUMNS);
  readonly reports = new Table(REPORT_COLUMNS);
  readonly locations = new Table(LOCATION_COLUMNS);
  readonly hrrs = new Table(HRR_COLUMNS);
  readonly headers: Fields[] = [];
  readonly messages: Message[] = [];
  summary: GmtiSummary = {
    bytes: 0,
    packets: 0,
    reports: 0,
    segments: {},
    classes: {},
    days: [],
    findings: [],
  };
  private days: number[] = [];

  /** `assumedMidnight` is the date to use while the file tells none, as UTC in microseconds. */
  constructor(
    readonly name: string,
    public assumedMidnight = 0,
  ) {}

  apply(update: GmtiUpdate): void {
    this.dwells.append(update.dwells);
    this.reports.append(update.reports);
    this.locations.append(update.locations);
    this.hrrs.append(update.hrrs);
    for (const header of update.headers) this.headers.push(header);
    for (const message of update.messages) this.messages.push(message);
    this.summary = update.summary;
    this.assumeDate(this.assumedMidnight);
  }

  assumeDate(midnight: number): void {
    this.assumedMidnight = midnight;
    this.days = this.summary.days.map((day) => (Number.isNaN(day) ? midnight : day));
  }

  /** UTC in microseconds of a row of `dwells`, `locations` or `hrrs`. */
  utcAt({ columns }: TimedRows, row: number): number {
    return this.days[columns.day[row]!]! + columns.milliseconds[row]! * 1000;
  }

  /** NaN for one that came before any time was told. */
  messageUtc(message: Message): number {
    return utcOf(this.days, message);
  }

  dwellHeader(row: number): Fields {
    return this.headers[this.dwells.columns.header[row]!]!;
  }
}
