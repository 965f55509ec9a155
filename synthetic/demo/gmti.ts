import { concatBytes } from '../../src/formats/bytes';
import { encodeGmtiPacket } from '../../src/formats/gmti/encode';
import type { Fields } from '../../src/formats/gmti/layout';
import type { Segment } from '../../src/formats/gmti/segments';
import type { LonLatHeight } from '../../src/geo/position';
import { metresBetween, offsetPlace, RADIANS } from '../camera';
import { seededRandom } from '../random';
import { CROSSROADS, placeOf } from './layout';
import { START_TIME } from './orbit';
import { DEMO_SECONDS, positionAt, VEHICLES, type Vehicle } from './traffic';

const SIMULATED_EXERCISE_DATA = 129;
const UNCLASSIFIED = 5;
const SIMULATED_WHEELED_VEHICLE = 130;
const JOB = 1;
const HEADER: Fields = {
  P3: 'XN',
  P4: UNCLASSIFIED,
  P5: 'XN',
  P7: SIMULATED_EXERCISE_DATA,
  P8: 'SYNTHETIC',
  P9: 1,
};

const REVISIT_SECONDS = 3;
const RADAR_TRACK = 298;
const RADAR_SPEED = 60;
const RADAR_HEIGHT = 3000;
const JOB_HALF_WIDTH = 750;
const SLOWEST_DETECTED = 1;
const DETECTION_CHANCE = 0.95;
const POSITION_ERROR_METRES = 0.8;
const RANGE_BINS = 64;
const RANGE_BIN_METRES = 0.3;

/** A second aircraft, on a straight leg to the south-west, from where both roads run aslant. */
function radarAt(seconds: number): LonLatHeight {
  const flown = RADAR_SPEED * (seconds - DEMO_SECONDS / 2);
  const [lon, lat] = offsetPlace(
    CROSSROADS,
    -2800 + flown * Math.sin(RADAR_TRACK * RADIANS),
    -5300 + flown * Math.cos(RADAR_TRACK * RADIANS),
  );
  return [lon, lat, CROSSROADS[2] + RADAR_HEIGHT];
}

/** Positive away from the radar. */
function radialVelocity(vehicle: Vehicle, seconds: number): number {
  const rangeAt = (moment: number) => metresBetween(radarAt(seconds), placeOf(positionAt(vehicle, moment)));
  return rangeAt(seconds + 0.5) - rangeAt(seconds - 0.5);
}

function introduction(): Segment[] {
  const day = new Date(START_TIME / 1000);
  const corners = (
    [
      [-1, 1],
      [1, 1],
      [1, -1],
      [-1, -1],
    ] as const
  ).flatMap(([east, north]) => {
    const [lon, lat] = placeOf([east * JOB_HALF_WIDTH, north * JOB_HALF_WIDTH]);
    return [lat, lon];
  });
  const area = Object.fromEntries(corners.map((degrees, index) => [`J${6 + index}`, degrees]));
  return [
    {
      kind: 'mission',
      fields: {
        M1: 'DEMO',
        M2: 'SYNTHETIC',
        M5: day.getUTCFullYear(),
        M6: day.getUTCMonth() + 1,
        M7: day.getUTCDate(),
      },
    },
    {
      kind: 'job-definition',
      fields: {
        J1: JOB,
        J5: 1,
        ...area,
        J14: 1,
        J15: REVISIT_SECONDS * 10,
        J24: SLOWEST_DETECTED,
        J25: DETECTION_CHANCE * 100,
      },
    },
    {
      kind: 'free-text',
      fields: { F1: 'SYNTHETIC', F2: 'ALL', F3: 'Made-up reports of the made-up traffic in the demo video.' },
    },
  ];
}

function report(vehicle: Vehicle, index: number, seconds: number, random: () => number): Fields {
  const error = () => 2 * POSITION_ERROR_METRES * (random() - 0.5);
  const [east, north] = positionAt(vehicle, seconds);
  const [lon, lat, height] = placeOf([east + error(), north + error()]);
  return {
    'D32.1': index,
    'D32.2': lat,
    'D32.3': lon,
    'D32.6': height,
    'D32.7': radialVelocity(vehicle, seconds),
    'D32.8': 40,
    'D32.9': Math.round((vehicle.kind === 'truck' ? 26 : 14) + 8 * random()),
    'D32.10': SIMULATED_WHEELED_VEHICLE,
    'D32.12': 150,
    'D32.13': 40,
  };
}

function dwell(seconds: number, records: Fields[]): Segment {
  const radar = radarAt(seconds);
  const reach = JOB_HALF_WIDTH * Math.SQRT2;
  const fields = {
    ...{ D2: seconds / REVISIT_SECONDS, D3: 0, D4: 1, D6: (START_TIME / 1000 + seconds * 1000) % 86_400_000 },
    ...{ D7: radar[1], D8: radar[0], D9: radar[2] * 100, D12: 100, D13: 100, D14: 100 },
    ...{ D15: RADAR_TRACK, D16: RADAR_SPEED, D17: 0, D31: SLOWEST_DETECTED },
    ...{ D24: CROSSROADS[1], D25: CROSSROADS[0], D26: reach / 1000 },
    D27: reach / metresBetween(radar.slice(0, 2), CROSSROADS) / RADIANS,
  };
  return { kind: 'dwell', fields, records };
}

/** A truck's echo along the line of sight: its cab, the front of its trailer and its tail. */
function rangeProfile(seconds: number, reportIndex: number, random: () => number): Segment {
  const records = Array.from({ length: RANGE_BINS }, (_, bin) => {
    const peaks = [
      [16, 0],
      [23, 5],
      [46, 9],
    ].map(([at, below]) => below! + 2.5 * (bin - at!) ** 2);
    const body = bin > 14 && bin < 48 ? 18 : 36;
    return { 'H32.1': Math.min(...peaks, body + 6 * random()) };
  });
  const spacing = RANGE_BIN_METRES * 100;
  return {
    kind: 'hrr',
    fields: {
      H2: seconds / REVISIT_SECONDS,
      H3: 0,
      H4: 1,
      H5: reportIndex,
      H7: RANGE_BINS,
      H8: 1,
      H11: spacing,
      H12: spacing,
      H23: 1,
      H25: 1,
      H26: 0,
    },
    records,
  };
}

/** Dwells over the village, which report the same vehicles that the video shows. */
export function makeGmti(): Uint8Array {
  const random = seededRandom(7);
  const dwells = Array.from({ length: DEMO_SECONDS / REVISIT_SECONDS }, (_, revisit) => {
    const seconds = revisit * REVISIT_SECONDS;
    const seen = VEHICLES.filter(
      (vehicle) =>
        positionAt(vehicle, seconds).every((metres) => Math.abs(metres) < JOB_HALF_WIDTH) &&
        Math.abs(radialVelocity(vehicle, seconds)) >= SLOWEST_DETECTED &&
        random() < DETECTION_CHANCE,
    );
    const segments = [
      dwell(
        seconds,
        seen.map((vehicle, index) => report(vehicle, index, seconds, random)),
      ),
    ];
    const truck = seen.findIndex(({ kind }) => kind === 'truck');
    if (revisit % 3 === 0 && truck >= 0) segments.push(rangeProfile(seconds, truck, random));
    return encodeGmtiPacket({ ...HEADER, P10: JOB }, segments);
  });
  return concatBytes([encodeGmtiPacket({ ...HEADER, P10: 0 }, introduction()), ...dwells]);
}
