import { type ReactNode, useMemo, useState } from 'react';
import { HRR_TYPES, targetClasses } from '../../../formats/gmti/labels';
import { segmentTitle } from '../../../formats/gmti/problems';
import type { GmtiFile } from '../../../mission/gmti/gmti-file';
import { NOT_SENT } from '../../../mission/gmti/schema';
import { useGmti } from '../../../store/gmti/gmti';
import { useGmtiMoment } from '../../../store/gmti/gmti-moment';
import { pickOf, selectGmti, useGmtiSelection } from '../../../store/gmti/gmti-selection';
import { formatNumber, UNKNOWN } from '../../format/numbers';
import { formatClock } from '../../format/time';
import { EmptyState } from '../../kit/panel';
import { type Column, VirtualTable } from '../../kit/virtual-table';
import { seekToGmti } from './go-to';
import { messageSummary } from './message-summary';
import { pickDot } from '../pick-dot';

const column = (title: string, width: number, align?: 'right'): Column => ({
  id: title,
  title,
  width,
  align,
});
const TIME = column('UTC', 92);

interface TableProps {
  label: string;
  columns: Column[];
  count: number;
  /** Why there are no rows, where there are none. */
  empty: string;
  /** The row to mark while nothing is selected. */
  atPlayhead?: number;
  cells(row: number): ReactNode[];
  onPick(row: number): void;
}

function PickTable({ empty, atPlayhead = -1, onPick, ...table }: TableProps) {
  const [picked, setPicked] = useState<number | null>(null);
  const hasSelection = useGmtiSelection((selection) => selection !== null);
  if (table.count === 0) return <EmptyState title={empty} />;
  const current = hasSelection && picked !== null && picked < table.count ? picked : atPlayhead;
  function pick(row: number) {
    setPicked(row);
    onPick(row);
  }
  return <VirtualTable {...table} current={current} onPick={pick} />;
}

const DWELL_COLUMNS = [
  TIME,
  column('Job', 44, 'right'),
  column('Revisit', 54, 'right'),
  column('Dwell', 50, 'right'),
  column('Reports', 60, 'right'),
];

export function DwellTable() {
  const dwells = useGmtiMoment(({ dots }) => dots.dwells);
  const end = useGmtiMoment((moment) => moment.end);
  function cells(place: number) {
    const { file, row } = dwells.at(place);
    const { revisit, index, reportCount } = file.dwells.columns;
    return [
      formatClock(dwells.utc[place], 3),
      file.dwellHeader(row).P10,
      revisit[row],
      index[row],
      reportCount[row],
    ];
  }
  function pick(place: number) {
    const { file, row } = dwells.at(place);
    void selectGmti(pickOf(file, file.dwells, row));
    seekToGmti(dwells.utc[place]!);
  }
  return (
    <PickTable
      label="Dwells"
      empty="No dwells"
      columns={DWELL_COLUMNS}
      count={dwells.count}
      atPlayhead={end - 1}
      cells={cells}
      onPick={pick}
    />
  );
}

const REPORT_COLUMNS = [TIME, column('m/s', 52, 'right'), column('SNR', 42, 'right'), column('Class', 130)];

const sent = (value: number, decimals = 0) =>
  value === NOT_SENT ? UNKNOWN : formatNumber(value / 10 ** decimals, decimals);

export function ReportTable() {
  const dots = useGmtiMoment((moment) => moment.dots);
  const end = useGmtiMoment((moment) => moment.end);
  function cells(number: number) {
    const { file, row, report } = dots.at(number);
    const { velocity, snr, class: classes } = file.reports.columns;
    const className = targetClasses(file.dwellHeader(row))[classes[report]!] ?? sent(classes[report]!);
    return [
      formatClock(file.utcAt(file.dwells, row), 3),
      sent(velocity[report]!, 2),
      sent(snr[report]!),
      className,
    ];
  }
  function pick(number: number) {
    const dot = dots.at(number);
    pickDot(dot);
    seekToGmti(dot.file.utcAt(dot.file.dwells, dot.row));
  }
  return (
    <PickTable
      label="Target reports"
      empty="No report passes the filter"
      columns={REPORT_COLUMNS}
      count={dots.count()}
      atPlayhead={dots.count({ first: 0, end }) - 1}
      cells={cells}
      onPick={pick}
    />
  );
}

const HRR_COLUMNS = [TIME, column('Dwell', 50, 'right'), column('Report', 54, 'right'), column('Type', 120)];

/** The file and row of the HRR segment with this number, counting through the files in turn. */
function hrrAt([file, ...rest]: readonly GmtiFile[], number: number): { file: GmtiFile; row: number } {
  return number < file!.hrrs.count ? { file: file!, row: number } : hrrAt(rest, number - file!.hrrs.count);
}

export function HrrTable() {
  const { files } = useGmti(({ dots }) => dots.dwells);
  function cells(number: number) {
    const { file, row } = hrrAt(files, number);
    const { index, report, type } = file.hrrs.columns;
    return [
      formatClock(file.utcAt(file.hrrs, row), 3),
      index[row],
      report[row]! < 0 ? UNKNOWN : report[row],
      HRR_TYPES[type[row]!] ?? 'Reserved',
    ];
  }
  function pick(number: number) {
    const { file, row } = hrrAt(files, number);
    void selectGmti(pickOf(file, file.hrrs, row));
  }
  const count = files.reduce((sum, { hrrs }) => sum + hrrs.count, 0);
  return (
    <PickTable
      label="HRR segments"
      empty="No HRR profiles or range-Doppler chips"
      columns={HRR_COLUMNS}
      count={count}
      cells={cells}
      onPick={pick}
    />
  );
}

const LOG_COLUMNS = [column('UTC', 66), column('Segment', 112), column('Content', 138)];

export function LogTable() {
  const dwells = useGmti(({ dots }) => dots.dwells);
  const entries = useMemo(
    () => dwells.files.flatMap((file) => file.messages.map((message) => ({ file, message }))),
    [dwells],
  );
  function cells(row: number) {
    const { file, message } = entries[row]!;
    const utc = file.messageUtc(message);
    return [
      Number.isNaN(utc) ? 'Start' : formatClock(utc),
      segmentTitle(message.type),
      messageSummary(message),
    ];
  }
  function pick(row: number) {
    const { file, message } = entries[row]!;
    const { offset, size, header } = message;
    void selectGmti({ file, offset, size, header, utc: NaN });
  }
  return (
    <PickTable
      label="Mission, job, status and text segments"
      empty="No other segments"
      columns={LOG_COLUMNS}
      count={entries.length}
      cells={cells}
      onPick={pick}
    />
  );
}
