import { concatBytes } from '../src/formats/bytes';
import { encodeGmtiPacket } from '../src/formats/gmti/encode';
import type { Fields } from '../src/formats/gmti/layout';
import type { Segment } from '../src/formats/gmti/segments';
import { bytesSource } from '../src/formats/source/open-source';
import type { Position } from '../src/geo/position';
import { GmtiFile } from '../src/mission/gmti/gmti-file';
import { gmtiUpdates } from '../src/mission/gmti/read-source';
import { offsetPlace } from './camera';
import { FLIGHT_DEFAULTS, trueFrame } from './flight';

export const HEADER: Fields = { P1: '41', P3: 'XN', P4: 5, P5: 'XN', P7: 129, P8: 'RADAR-1', P9: 7, P10: 12 };

/** The default flight's first frame, in milliseconds from its midnight. */
export const START_MS = (FLIGHT_DEFAULTS.startTime / 1000) % 86_400_000;
/** The middle of that frame. The radar is 20 km south of it. */
export const CENTER = trueFrame(0).center!;
const RADAR = offsetPlace(CENTER, 0, -20_000);

export function packet(segments: Parameters<typeof encodeGmtiPacket>[1], header: Fields = {}) {
  return encodeGmtiPacket({ ...HEADER, ...header }, segments);
}

export function mission(date = '2024-05-14'): Segment {
  const [M5 = 0, M6 = 0, M7 = 0] = date.split('-').map(Number);
  return { kind: 'mission', fields: { M1: 'TRAINING', M2: 'FP1', M3: 27, M4: 'V1', M5, M6, M7 } };
}

export function job(fields: Fields = {}): Segment {
  const corners = [-1, 1, 1, -1].flatMap((east, i) => {
    const [lon, lat] = offsetPlace(CENTER, east * 3000, i < 2 ? 3000 : -3000);
    return [lat, lon];
  });
  const area = Object.fromEntries(corners.map((degrees, i) => [`J${6 + i}`, degrees]));
  return { kind: 'job-definition', fields: { J1: 12, J2: 9, J5: 1, ...area, J14: 1, ...fields } };
}

export function report([lon, lat]: Position = CENTER, fields: Fields = {}): Fields {
  return { 'D32.2': lat, 'D32.3': lon, 'D32.7': 10, 'D32.8': 40, 'D32.9': 20, 'D32.10': 2, ...fields };
}

export function dwell(milliseconds: number, records: Fields[] = [], fields: Fields = {}): Segment {
  const sensor = { D7: RADAR[1], D8: RADAR[0], D9: 800_000 };
  const area = { D24: CENTER[1], D25: CENTER[0], D26: 3, D27: 5 };
  return { kind: 'dwell', fields: { D6: milliseconds, ...sensor, ...area, ...fields }, records };
}

export function hrr(fields: Fields, records: Fields[]): Segment {
  return { kind: 'hrr', fields: { H8: 1, H12: 30, H23: 1, H25: 1, H26: 0, ...fields }, records };
}

/** One of every kind, from the start of the default flight. */
export function everySegment(): Segment[] {
  return [
    mission(),
    job(),
    dwell(START_MS, [report(CENTER, { 'D32.1': 0, 'D32.12': 2000, 'D32.13': 900 })]),
    hrr(
      { H5: 0, H8: 2, H23: 2 },
      [0, 6, 12, 18].map((level) => ({ 'H32.1': level })),
    ),
    { kind: 'free-text', fields: { F1: 'RADAR', F2: 'ALL', F3: '<b>on station</b>' } },
    { kind: 'test-and-status', fields: { T1: 12, T4: START_MS + 100, T5: 0x80, T6: 0x10 } },
    {
      kind: 'processing-history',
      fields: { C2: 'XN', C3: 'RADAR-0' },
      records: [{ 'C6.1': 1, 'C6.6': 0x0009 }],
    },
    { kind: 'platform-location', fields: { L1: START_MS + 200, L2: RADAR[1], L3: RADAR[0], L6: 120 } },
    { kind: 'job-request', fields: { R1: 'OPS', R2: 'TASK-1', R15: 2024, R16: 5, R17: 14 } },
    { kind: 'job-acknowledge', fields: { A1: 12, A3: 'TASK-1', A18: 1, A19: 2024, A25: 'XN' } },
  ];
}

/** A file with each segment in a packet of its own. */
export function gmtiBytes(segments: Segment[], header: Fields = {}): Uint8Array<ArrayBuffer> {
  return concatBytes(segments.map((segment) => packet([segment], header)));
}

export async function indexGmti(bytes: Uint8Array): Promise<GmtiFile> {
  const file = new GmtiFile('test.4607');
  for await (const update of gmtiUpdates(bytesSource(file.name, bytes))) file.apply(update);
  return file;
}
