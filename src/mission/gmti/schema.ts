import type { Fields } from '../../formats/gmti/layout';
import type { Segment } from '../../formats/gmti/segments';
import type { Finding } from '../findings';
import type { Rows } from './table';

// The index holds what is needed to draw and filter. Every other field is read from the file when someone looks.

/** Report positions keep the format's own 32-bit steps. */
export const DEGREES_PER_LON_STEP = 360 / 2 ** 32;
export const DEGREES_PER_LAT_STEP = 180 / 2 ** 32;
/** Marks a report field that was not sent. */
export const NOT_SENT = -32768;

/** A segment's place in its file, and its packet header as an index into the file's `headers`. */
const PLACED = { offset: Uint32Array, size: Uint32Array, header: Uint32Array };
/** Milliseconds from the midnight that `day` indexes, since the date may arrive late or never. */
const TIMED = { day: Uint32Array, milliseconds: Float64Array };

export const DWELL_COLUMNS = {
  ...PLACED,
  ...TIMED,
  revisit: Uint16Array,
  index: Uint16Array,
  firstReport: Uint32Array,
  reportCount: Uint16Array,
  sensorLon: Float32Array,
  sensorLat: Float32Array,
  centerLon: Float32Array,
  centerLat: Float32Array,
  halfRangeMetres: Float32Array,
  halfAngle: Float32Array,
};

/** Only reports that have a position. */
export const REPORT_COLUMNS = {
  lon: Int32Array,
  lat: Int32Array,
  /** Centimetres per second, positive away from the radar. */
  velocity: Int16Array,
  snr: Int16Array,
  class: Int16Array,
  /** Which record of its Dwell Segment it is. */
  record: Uint16Array,
};

export const LOCATION_COLUMNS = { ...TIMED, header: Uint32Array, lon: Float32Array, lat: Float32Array };

export const HRR_COLUMNS = {
  ...PLACED,
  ...TIMED,
  revisit: Uint16Array,
  index: Uint16Array,
  /** H5, or -1 where it belongs to no one report. */
  report: Int32Array,
  type: Uint16Array,
};

export interface Stamp {
  day: number;
  milliseconds: number;
}

/** A segment that is rare enough to keep whole. It has the time of the last segment that told one. */
export interface Message extends Stamp {
  type: number;
  header: number;
  offset: number;
  size: number;
  /** Null for one that was skipped. */
  segment: Segment | null;
}

export interface GmtiSummary {
  bytes: number;
  packets: number;
  reports: number;
  /** By segment type, skipped ones included. */
  segments: Record<number, number>;
  /** Reports by their D32.10, or `NOT_SENT`. */
  classes: Record<number, number>;
  /** UTC in microseconds of each midnight that rows count from; NaN where the file tells no date. */
  days: number[];
  findings: Finding[];
}

/** What has been read since the last update. The summary is of everything so far. */
export interface GmtiUpdate {
  dwells: Rows<typeof DWELL_COLUMNS>;
  reports: Rows<typeof REPORT_COLUMNS>;
  locations: Rows<typeof LOCATION_COLUMNS>;
  hrrs: Rows<typeof HRR_COLUMNS>;
  headers: Fields[];
  messages: Message[];
  summary: GmtiSummary;
}
