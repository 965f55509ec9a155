import { targetClasses } from '../../formats/gmti/labels';
import type { Fields } from '../../formats/gmti/layout';
import { targetPosition } from '../../mission/gmti/target-position';
import type { LonLat } from '../../geo/position';
import type { DatedSegment } from '../../mission/gmti/dated-segments';
import type { Cell } from '../csv';
import { type Feature, roundDegrees } from '../feature';
import { isoTime } from '../iso-time';

export interface Report {
  utc: number | null;
  position: LonLat | null;
  header: Fields;
  dwell: Fields;
  fields: Fields;
}

export function reportsOf({ raw: { header }, view, utc }: DatedSegment): Report[] {
  if (view?.definition.kind !== 'dwell') return [];
  const dwell = view.fields();
  return view
    .records()
    .map((fields, i) => ({ utc, position: targetPosition(view, i), header, dwell, fields }));
}

const divided = (value: unknown, by: number) => (typeof value === 'number' ? value / by : null);
const degrees = (value: unknown) => (typeof value === 'number' ? roundDegrees(value) : null);

/** The columns of the CSV and the properties of a feature, in metres, seconds and decibels. */
const PROPERTIES = Object.entries<(report: Report) => Cell>({
  height_hae_m: ({ fields }) => fields['D32.6'],
  radial_velocity_mps: ({ fields }) => fields['D32.7'],
  wrap_velocity_mps: ({ fields }) => fields['D32.8'],
  snr_db: ({ fields }) => fields['D32.9'],
  rcs_db: ({ fields }) => fields['D32.18'],
  class: ({ fields, header }) => targetClasses(header)[Number(fields['D32.10'])],
  class_code: ({ fields }) => fields['D32.10'],
  class_probability_percent: ({ fields }) => fields['D32.11'],
  slant_range_sigma_m: ({ fields }) => divided(fields['D32.12'], 100),
  cross_range_sigma_m: ({ fields }) => divided(fields['D32.13'], 10),
  height_sigma_m: ({ fields }) => fields['D32.14'],
  radial_velocity_sigma_mps: ({ fields }) => fields['D32.15'],
  truth_application: ({ fields }) => fields['D32.16'],
  truth_entity: ({ fields }) => fields['D32.17'],
  platform: ({ header }) => header.P8,
  mission: ({ header }) => header.P9,
  job: ({ header }) => header.P10,
  revisit: ({ dwell }) => dwell.D2,
  dwell: ({ dwell }) => dwell.D3,
  report: ({ fields }) => fields['D32.1'],
  dwell_time_s: ({ dwell }) => divided(dwell.D6, 1000),
  sensor_latitude: ({ dwell }) => degrees(dwell.D7),
  sensor_longitude: ({ dwell }) => degrees(dwell.D8),
  sensor_hae_m: ({ dwell }) => divided(dwell.D9, 100),
});

export const REPORT_HEADER = [
  'time',
  'latitude',
  'longitude',
  ...PROPERTIES.map(([name]) => name),
  'marking',
];

export function reportRow(report: Report, marking: string): Cell[] {
  const { utc, position } = report;
  const values = PROPERTIES.map(([, read]) => read(report));
  return [isoTime(utc), degrees(position?.[1]), degrees(position?.[0]), ...values, marking];
}

/** None for a report with no position. */
export function reportFeatures(report: Report): Feature[] {
  const { position, utc } = report;
  if (!position) return [];
  const properties = Object.fromEntries(PROPERTIES.map(([name, read]) => [name, read(report) ?? undefined]));
  return [{ shape: { kind: 'point', position }, time: utc, properties }];
}
