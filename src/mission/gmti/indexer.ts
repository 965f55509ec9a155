import type { Fields } from '../../formats/gmti/layout';
import { type RawSegment, SegmentSplitter } from '../../formats/gmti/segment-splitter';
import { type SegmentView, viewSegment } from '../../formats/gmti/segment-view';
import { SEGMENT_HEADER_BYTES } from '../../formats/gmti/segments';
import { targetPosition } from './target-position';
import { LIMITS } from '../../formats/limits';
import type { Problem } from '../../formats/problem';
import { type Finding, FindingLog, worstFirst } from '../findings';
import { Calendar, missionKey } from './calendar';
import { Table } from './table';
import { MessageLog } from './message-log';
import { NO_DATE, NO_POSITION, TOO_MANY_REPORTS } from './problems';
import {
  DEGREES_PER_LAT_STEP,
  DEGREES_PER_LON_STEP,
  DWELL_COLUMNS,
  type GmtiUpdate,
  HRR_COLUMNS,
  LOCATION_COLUMNS,
  NOT_SENT,
  REPORT_COLUMNS,
  type Stamp,
} from './schema';

const LARGEST_LAT_STEPS = 2 ** 31 - 1;

const orNotSent = (value: number) =>
  Number.isNaN(value) ? NOT_SENT : Math.max(NOT_SENT + 1, Math.round(value));
const sizeOf = ({ body }: RawSegment) => SEGMENT_HEADER_BYTES + body.byteLength;

function findingOf(problem: Problem, offset: number | null): Finding {
  return { ...problem, count: 1, spans: [], offset };
}

/** Turns the bytes of one GMTI file into the rows of its index, piece by piece. */
export class GmtiIndexer {
  bytes = 0;
  /** It has reached the limit of reports, and ignores the rest. */
  isFull = false;
  private readonly splitter = new SegmentSplitter(
    (segment) => this.add(segment),
    (problem, offset) => this.findings.add(problem, NaN, offset),
  );
  private readonly findings = new FindingLog();
  private readonly calendar = new Calendar();
  private readonly messages = new MessageLog();
  private readonly dwells = new Table(DWELL_COLUMNS);
  private readonly reports = new Table(REPORT_COLUMNS);
  private readonly locations = new Table(LOCATION_COLUMNS);
  private readonly hrrs = new Table(HRR_COLUMNS);
  private readonly headerIndexes = new Map<string, number>();
  private readonly freshHeaders: Fields[] = [];
  private readonly segmentCounts: Record<number, number> = {};
  private readonly classCounts = new Map<number, number>();
  private header: Fields | null = null;
  private headerIndex = 0;
  private offset = 0;
  private segmentCount = 0;
  private reportCount = 0;
  private reportRows = 0;
  private isTimed = false;
  private readonly report = (problem: Problem) => this.findings.add(problem, NaN, this.offset);

  constructor(private readonly mostReports: number = LIMITS.gmtiReports) {}

  push(chunk: Uint8Array): void {
    this.bytes += chunk.length;
    this.splitter.push(chunk);
  }

  /** `atEnd` adds what is wrong if the file ends here. It may still grow, and that finding then goes away. */
  takeUpdate(atEnd: boolean): GmtiUpdate {
    const ending = atEnd && !this.isFull ? this.splitter.drain() : null;
    const { days } = this.calendar;
    const findings = this.findings.list();
    if (ending) findings.push(findingOf(ending.problem, ending.offset));
    if (atEnd && this.isTimed && days.some(Number.isNaN)) findings.push(findingOf(NO_DATE, null));
    return {
      dwells: this.dwells.take(),
      reports: this.reports.take(),
      locations: this.locations.take(),
      hrrs: this.hrrs.take(),
      headers: this.freshHeaders.splice(0),
      messages: this.messages.take(),
      summary: {
        bytes: this.bytes,
        packets: this.splitter.packets,
        reports: this.reportCount,
        segments: { ...this.segmentCounts },
        classes: Object.fromEntries(this.classCounts),
        days,
        findings: findings.sort(worstFirst),
      },
    };
  }

  private add(raw: RawSegment): void {
    if (this.isFull) return;
    this.offset = raw.offset;
    const segment = viewSegment(raw, this.report);
    const reports = segment?.definition.kind === 'dwell' ? segment.recordCount : 0;
    this.isFull = Math.max(++this.segmentCount, this.reportCount + reports) > this.mostReports;
    if (this.isFull) return this.report(TOO_MANY_REPORTS);

    this.reportCount += reports;
    this.segmentCounts[raw.type] = (this.segmentCounts[raw.type] ?? 0) + 1;
    if (raw.header !== this.header) this.noteHeader(raw.header);
    const stamp = this.calendar.stamp(raw.header, segment, this.report);
    this.isTimed ||= !Number.isNaN(stamp.milliseconds);
    switch (segment?.definition.kind) {
      case 'dwell':
        return this.addDwell(raw, segment, stamp);
      case 'hrr':
        return this.addHrr(raw, segment, stamp);
      case 'platform-location':
        return this.addLocation(segment, stamp);
      default:
        return this.addMessage(raw, segment, stamp);
    }
  }

  private noteHeader(header: Fields): void {
    const key = JSON.stringify(header);
    if (!this.headerIndexes.has(key)) {
      this.headerIndexes.set(key, this.headerIndexes.size);
      this.freshHeaders.push(header);
    }
    this.header = header;
    this.headerIndex = this.headerIndexes.get(key)!;
  }

  private addDwell(raw: RawSegment, dwell: SegmentView, stamp: Stamp): void {
    const row = this.dwells.add();
    const { columns } = this.dwells;
    columns.offset[row] = raw.offset;
    columns.size[row] = sizeOf(raw);
    columns.header[row] = this.headerIndex;
    columns.day[row] = stamp.day;
    columns.milliseconds[row] = stamp.milliseconds || 0;
    columns.revisit[row] = dwell.number('D2');
    columns.index[row] = dwell.number('D3');
    columns.sensorLat[row] = dwell.number('D7');
    columns.sensorLon[row] = dwell.number('D8');
    columns.centerLat[row] = dwell.number('D24');
    columns.centerLon[row] = dwell.number('D25');
    columns.halfRangeMetres[row] = dwell.number('D26') * 1000;
    columns.halfAngle[row] = dwell.number('D27');
    columns.firstReport[row] = this.reportRows;
    for (let record = 0; record < dwell.recordCount; record++) this.addReport(dwell, record);
    columns.reportCount[row] = this.reportRows - columns.firstReport[row];
  }

  private addReport(dwell: SegmentView, record: number): void {
    const position = targetPosition(dwell, record);
    if (!position) return this.report(NO_POSITION);
    const row = this.reports.add();
    const { columns } = this.reports;
    const targetClass = orNotSent(dwell.recordNumber(record, 'D32.10'));
    columns.lon[row] = Math.round(position[0] / DEGREES_PER_LON_STEP);
    columns.lat[row] = Math.min(LARGEST_LAT_STEPS, Math.round(position[1] / DEGREES_PER_LAT_STEP));
    columns.velocity[row] = orNotSent(dwell.recordNumber(record, 'D32.7') * 100);
    columns.snr[row] = orNotSent(dwell.recordNumber(record, 'D32.9'));
    columns.class[row] = targetClass;
    columns.record[row] = record;
    this.classCounts.set(targetClass, (this.classCounts.get(targetClass) ?? 0) + 1);
    this.reportRows++;
  }

  private addHrr(raw: RawSegment, hrr: SegmentView, stamp: Stamp): void {
    const row = this.hrrs.add();
    const { columns } = this.hrrs;
    const report = hrr.number('H5');
    columns.offset[row] = raw.offset;
    columns.size[row] = sizeOf(raw);
    columns.header[row] = this.headerIndex;
    columns.day[row] = stamp.day;
    columns.milliseconds[row] = stamp.milliseconds;
    columns.revisit[row] = hrr.number('H2');
    columns.index[row] = hrr.number('H3');
    columns.report[row] = Number.isNaN(report) ? -1 : report;
    columns.type[row] = hrr.number('H23');
  }

  private addLocation(location: SegmentView, stamp: Stamp): void {
    const row = this.locations.add();
    const { columns } = this.locations;
    columns.header[row] = this.headerIndex;
    columns.day[row] = stamp.day;
    columns.milliseconds[row] = stamp.milliseconds;
    columns.lat[row] = location.number('L2');
    columns.lon[row] = location.number('L3');
  }

  private addMessage(raw: RawSegment, view: SegmentView | null, stamp: Stamp): void {
    const segment = view && { kind: view.definition.kind, fields: view.fields(), records: view.records() };
    const { type, offset } = raw;
    const message = { ...stamp, type, offset, size: sizeOf(raw), header: this.headerIndex, segment };
    this.messages.add(message, missionKey(raw.header), this.report);
  }
}
