import type { Codec, Value } from '../item';
import { imapb, int, oid, percentage, signed, timeStamp } from '../codecs/numbers';
import { bitFields, type Field, oidList, pack, series } from '../codecs/packs';
import { text, uuid } from '../codecs/text';
import { enumeration } from '../codecs/words';
import { BEARING, DEGREES, HEIGHT, LATITUDE, LONGITUDE, PERCENT, TIME } from '../table';
import { expectNumber, fieldsOf, listOf, numberOf, textOf } from '../values';
import { OBJECT_COUNTRY_METHODS } from './st0102';

const words = (...parts: (Value | undefined)[]) => parts.map(textOf).filter(Boolean).join(', ');

export const imageHorizon = pack(
  [
    ['startX', 'Start X', 1, percentage, PERCENT],
    ['startY', 'Start Y', 1, percentage, PERCENT],
    ['endX', 'End X', 1, percentage, PERCENT],
    ['endY', 'End Y', 1, percentage, PERCENT],
    ['startLat', 'Start Latitude', 4, signed(4, 90, 'error'), LATITUDE],
    ['startLon', 'Start Longitude', 4, signed(4, 180, 'error'), LONGITUDE],
    ['endLat', 'End Latitude', 4, signed(4, 90, 'error'), LATITUDE],
    ['endLon', 'End Longitude', 4, signed(4, 180, 'error'), LONGITUDE],
  ],
  { least: 4, describe: (line) => `(${line.startX}%, ${line.startY}%) to (${line.endX}%, ${line.endY}%)` },
);

export const controlCommand = pack(
  [
    ['commandId', 'Command ID', 'oid', oid],
    ['command', 'Command', 'prefixed', text(127)],
    ['commandTime', 'Command Time', 8, timeStamp, TIME],
  ],
  { least: 2, describe: ({ commandId, command }) => `${commandId}: ${words(command)}` },
);

const PREDEFINED_WAVELENGTHS = [
  'Visible',
  'Infrared',
  'Near infrared',
  'Mid-wave infrared',
  'Long-wave infrared',
  'Far infrared',
];

export const activeWavelengths = oidList(
  'Wavelength ID',
  (id) => PREDEFINED_WAVELENGTHS[id - 1] ?? `Band ${id}`,
);

export const wavelengths = series(
  'Wavelength',
  pack(
    [
      ['id', 'ID', 'oid', oid],
      ['minNm', 'Minimum', 4, imapb(0, 1e9, 4), { unit: 'nm' }],
      ['maxNm', 'Maximum', 4, imapb(0, 1e9, 4), { unit: 'nm' }],
      ['name', 'Name', 'rest', text()],
    ],
    { describe: ({ name }) => words(name) },
  ),
);

export const countryCodes = pack(
  [
    ['codingMethod', 'Coding Method', 'prefixed', enumeration(OBJECT_COUNTRY_METHODS)],
    ['overflightCountry', 'Overflight Country', 'prefixed', text()],
    ['operatorCountry', 'Operator Country', 'prefixed', text()],
    ['manufactureCountry', 'Country of Manufacture', 'prefixed', text()],
  ],
  {
    least: 2,
    defaults: { operatorCountry: null, manufactureCountry: null },
    describe: (codes) => words(codes.overflightCountry, codes.operatorCountry, codes.manufactureCountry),
  },
);

export const frameRate = pack(
  [
    ['numerator', 'Numerator', 'oid', oid],
    ['denominator', 'Denominator', 'oid', oid],
  ],
  {
    least: 1,
    defaults: { denominator: 1 },
    describe: ({ numerator, denominator }) =>
      `${Number((Number(numerator) / Number(denominator)).toFixed(3))} frames/s`,
  },
);

const LOCATION: Field[] = [
  ['lat', 'Latitude', 4, imapb(-90, 90, 4), LATITUDE],
  ['lon', 'Longitude', 4, imapb(-180, 180, 4), LONGITUDE],
  ['hae', 'Height Above Ellipsoid', 3, imapb(-900, 9000, 3), HEIGHT],
];
const location = pack(LOCATION, { least: 2 });

const airbases = pack(
  [
    ['takeoff', 'Take-off', 'prefixed', location],
    ['recovery', 'Recovery', 'prefixed', location],
  ],
  { least: 1 },
);

/** A recovery site that is left off is the take-off site; one of length zero is unknown. */
export const airbaseLocations: Codec = {
  ...airbases,
  decode(bytes, scope) {
    const { takeoff = null, recovery = takeoff } = fieldsOf(airbases.decode(bytes, scope));
    return { takeoff, recovery };
  },
  encode(value) {
    const bytes = airbases.encode(value);
    return fieldsOf(value).recovery === null ? Uint8Array.of(...bytes, 0) : bytes;
  },
};

const payload = pack(
  [
    ['id', 'ID', 'oid', oid],
    ['type', 'Type', 'oid', enumeration(['Electro-optical imagery', 'LIDAR', 'RADAR', 'SIGINT', 'SAR'], oid)],
    ['name', 'Name', 'prefixed', text()],
  ],
  { describe: ({ name }) => words(name) },
);

const payloads = pack(
  [
    ['count', 'Payload Count', 'oid', oid],
    ['payloads', 'Payloads', 'rest', series('Payload', payload)],
  ],
  { describe: ({ count, payloads }) => `${listOf(payloads).length} of ${count} listed` },
);

/** A list may come in parts, so only an ID past the count proves that the IDs do not run from 0 by ones. */
export const payloadList: Codec = {
  ...payloads,
  decode(bytes, scope) {
    const value = payloads.decode(bytes, scope);
    const { count, payloads: listed } = fieldsOf(value);
    if (listOf(listed).some((each) => Number(fieldsOf(each).id) >= Number(count))) {
      scope.flag('illegal-value', 'has IDs that do not count up from 0', 'payloadIds');
    }
    return value;
  },
};

/** Bit n, from the least significant bit of the last byte, is payload n. */
export const activePayloads: Codec = {
  kind: 'pack',
  describe: (value) => listOf(value).join(', ') || 'None',
  decode(bytes, scope) {
    scope.spend(8 * bytes.length);
    const ids = Array.from({ length: 8 * bytes.length }, (_, id) => id);
    return ids.filter((id) => bytes.at(-1 - (id >> 3))! & (1 << (id & 7)));
  },
  encode(value) {
    const ids = listOf(value).map((id) => expectNumber(id, 0));
    const bytes = new Uint8Array((Math.max(0, ...ids) >> 3) + 1);
    for (const id of ids) bytes[bytes.length - 1 - (id >> 3)]! |= 1 << (id & 7);
    return bytes;
  },
};

const STORE_STATES = [
  'Off',
  'Initialization',
  'Ready, degraded',
  'Ready',
  'Launch',
  'Free flight',
  'Abort',
  'Misfire',
  'Hang fire',
  'Jettisoned',
  'Stepped over',
  'No status available',
];
const ENGAGEMENT_BITS = ['fuze enabled', 'laser enabled', 'target enabled', 'armed'];

const storeStatus = bitFields({ generalStatus: [0, 8], engagementBits: [8, 4] }, (status) => {
  const engaged = ENGAGEMENT_BITS.filter((_, bit) => (Number(status.engagementBits) >> bit) & 1);
  return words(STORE_STATES[Number(status.generalStatus)] ?? `Status ${status.generalStatus}`, ...engaged);
});

export const weaponsStores = series(
  'Store',
  pack(
    [
      ['station', 'Station', 'oid', oid],
      ['hardpoint', 'Hardpoint', 'oid', oid],
      ['carriage', 'Carriage', 'oid', oid],
      ['store', 'Store', 'oid', oid],
      [null, 'Status', 'oid', storeStatus],
      ['type', 'Type', 'prefixed', text()],
    ],
    { describe: ({ type }) => words(type) },
  ),
);

const CANCELLED_WAYPOINT = 0x7fff;

export type WaypointStatus = 'current' | 'planned' | 'passed' | 'cancelled';

export function waypointStatus(prosecutionOrder: number): WaypointStatus {
  if (prosecutionOrder === CANCELLED_WAYPOINT) return 'cancelled';
  if (prosecutionOrder === 0) return 'current';
  return prosecutionOrder > 0 ? 'planned' : 'passed';
}

const waypointInfo = bitFields({ manual: [0, 1], adHoc: [1, 1] }, ({ manual, adHoc }) =>
  words(manual ? 'Manual' : 'Automated', adHoc ? 'ad hoc' : 'pre-planned'),
);

export const waypoints = series(
  'Waypoint',
  pack(
    [
      ['id', 'ID', 'oid', oid],
      ['prosecutionOrder', 'Prosecution Order', 2, int(2)],
      [null, 'Info', 'oid', waypointInfo],
      ...LOCATION,
    ],
    {
      least: 2,
      describe: ({ id, prosecutionOrder }) => `${id}, ${waypointStatus(Number(prosecutionOrder))}`,
    },
  ),
);

/** A start and an extent, each of half the bytes. */
function angularRange(min: number): Codec {
  const halves = (length: number) =>
    pack([
      ['start', 'Start', length, imapb(min, min + 360, length), min === 0 ? BEARING : DEGREES],
      ['range', 'Extent', 'rest', imapb(0, 360, length), DEGREES],
    ]);
  return {
    ...halves(3),
    isFlawless: undefined,
    lengths: [2, 16],
    decode: (bytes, scope) => halves(bytes.length >> 1).decode(bytes, scope),
  };
}

export const viewDomain = pack(
  [
    ['azimuth', 'Azimuth', 'prefixed', angularRange(0)],
    ['elevation', 'Elevation', 'prefixed', angularRange(-180)],
    ['roll', 'Roll', 'prefixed', angularRange(0)],
  ],
  { least: 1, defaults: { elevation: null, roll: null } },
);

export const substreamId = pack(
  [
    ['localId', 'Local ID', 'oid', oid],
    ['uuid', 'Universal ID', 16, uuid],
  ],
  { least: 1, describe: (id) => textOf(id.uuid) ?? String(numberOf(id.localId)) },
);
