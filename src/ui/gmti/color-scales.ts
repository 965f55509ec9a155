import { TARGET_CLASSES } from '../../formats/gmti/labels';
import type { GmtiFile } from '../../mission/gmti/gmti-file';
import { NOT_SENT } from '../../mission/gmti/schema';
import type { GmtiDisplay } from '../../store/gmti/gmti';
import { VIRIDIS } from '../drawing/colors';
import type { Legend } from '../map/layers/map-legend';

// Blue against orange, viridis and Okabe-Ito: each can be told apart with any of the common colour blindnesses.
const DIVERGING = ['#2f7fe0', '#6fb1f2', '#b7d8f7', '#f2f2f2', '#fdd9a0', '#f9a94a', '#e8710a'];
const NOT_SENT_COLOR = '#8a95a4';
/** Every dot has a dark edge, in both themes, since some fills are nearly white. */
export const DOT_EDGE = '#0c0f13';

/** The last of its colours is for reports that lack the field. */
export interface ColorScale extends Legend {
  /** The index of a report's colour. `age` runs from 0 to 1 along the trail. */
  shade(columns: GmtiFile['reports']['columns'], report: number, age: number): number;
}

function stepOf(steps: readonly number[], value: number): number {
  let step = 0;
  while (step < steps.length && value >= steps[step]!) step++;
  return step;
}

function ramp(
  title: string,
  column: 'velocity' | 'snr',
  perUnit: number,
  steps: number[],
  colors: string[],
): ColorScale {
  return {
    title,
    colors: [...colors, NOT_SENT_COLOR],
    labels: steps.map(String),
    isRamp: true,
    shade(columns, report) {
      const value = columns[column][report]!;
      return value === NOT_SENT ? colors.length : stepOf(steps, value / perUnit);
    },
  };
}

/** By the live codes of Table 3-11. */
const CLASS_GROUPS = [
  { label: 'Vehicle', color: '#e69f00', codes: [2, 8, 10, 12, 17] },
  { label: 'Tracked', color: '#d55e00', codes: [1] },
  { label: 'Person, animal', color: '#f0e442', codes: [9, 11] },
  { label: 'Aircraft', color: '#56b4e9', codes: [3, 4, 18] },
  { label: 'Maritime', color: '#0072b2', codes: [6, 13] },
  { label: 'Clutter, rotator', color: '#009e73', codes: [5, 14, 15, 16] },
  { label: 'Beacon, tag, other', color: '#cc79a7', codes: [7, 126] },
  { label: 'Unknown', color: NOT_SENT_COLOR, codes: [0, 127] },
];
const OTHER = CLASS_GROUPS.length - 2;
const UNKNOWN = CLASS_GROUPS.length - 1;

const GROUP_OF_CODE = new Uint8Array(256).fill(OTHER);
for (const [live, simulated] of TARGET_CLASSES) {
  GROUP_OF_CODE[live] = GROUP_OF_CODE[simulated] = CLASS_GROUPS.findIndex(({ codes }) =>
    codes.includes(live),
  );
}

const FIELD_SCALES = {
  velocity: ramp('Radial velocity, m/s (+ away)', 'velocity', 100, [-15, -7, -2, 2, 7, 15], DIVERGING),
  snr: ramp('SNR, dB', 'snr', 1, [10, 15, 20, 30], VIRIDIS),
  class: {
    title: 'Class',
    colors: CLASS_GROUPS.map(({ color }) => color),
    labels: CLASS_GROUPS.map(({ label }) => label),
    isRamp: false,
    shade: (columns, report) => GROUP_OF_CODE[columns.class[report]!] ?? UNKNOWN,
  } satisfies ColorScale,
};

function ageScale(trailSeconds: number): ColorScale {
  const count = VIRIDIS.length;
  return {
    title: 'Age, s',
    colors: [...VIRIDIS.toReversed(), NOT_SENT_COLOR],
    labels: VIRIDIS.slice(1).map((_, i) => String(Number((((i + 1) * trailSeconds) / count).toPrecision(3)))),
    isRamp: true,
    shade: (_columns, _report, age) => Math.min(count - 1, Math.floor(age * count)),
  };
}

export function anyReportHas(files: readonly GmtiFile[], field: keyof typeof FIELD_SCALES): boolean {
  return files.some(({ reports }) =>
    reports.columns[field].subarray(0, reports.count).some((value) => value !== NOT_SENT),
  );
}

/** A field that no report has would make every dot grey, so age stands in for it. */
export function colorScale(
  files: readonly GmtiFile[],
  colorBy: GmtiDisplay['colorBy'],
  trailSeconds: number,
): ColorScale {
  return colorBy !== 'age' && anyReportHas(files, colorBy) ? FIELD_SCALES[colorBy] : ageScale(trailSeconds);
}

/** How opaque a dot is at an age from 0 to 1. */
export function fade(age: number): number {
  return 1 - 0.55 * age;
}
