import { hasBytesAt } from '../../bytes';
import { berLengthSize, readBerLength } from '../../klv/ber';
import { int, signed, timeStamp, uint, unsigned } from '../codecs/numbers';
import { nestedSet } from '../codecs/sets';
import { isAscii, opaque, text } from '../codecs/text';
import { enumeration, type Words } from '../codecs/words';
import type { Codec, SetFormat } from '../item';
import {
  defineTable,
  hasLegalLength,
  HEIGHT,
  LATITUDE,
  LONGITUDE,
  METRES,
  REPEATS,
  type Row,
  SPEED,
  TIME,
} from '../table';
import { expectNumber, numberOf } from '../values';

export const INTEREST_TYPES: Words = { 1: 'Friendly', 2: 'Hostile', 3: 'Target', 4: 'Unknown' };

const words = text();
const latitude = signed(4, 90, 'error');
const longitude = signed(4, 180, 'error');

const SOURCE_ROWS: Row[] = [
  [8, 'Source ID', words],
  [9, 'Label', words],
  [10, 'Operation ID', words],
];

const POINT: SetFormat = {
  table: defineTable([
    [1, 'Number', uint(2)],
    [2, 'Latitude', latitude, LATITUDE],
    [3, 'Longitude', longitude, LONGITUDE],
    [4, 'Altitude', unsigned(2, -900, 19000), HEIGHT],
    [5, 'Type', enumeration(INTEREST_TYPES)],
    [6, 'Text', words],
    [7, 'Source Icon', words],
    ...SOURCE_ROWS,
  ]),
};

const AREA: SetFormat = {
  table: defineTable([
    [1, 'Number', uint(2)],
    [2, 'North-West Latitude', latitude, LATITUDE],
    [3, 'North-West Longitude', longitude, LONGITUDE],
    [4, 'South-East Latitude', latitude, LATITUDE],
    [5, 'South-East Longitude', longitude, LONGITUDE],
    [6, 'Type', enumeration(INTEREST_TYPES)],
    [7, 'Text', words],
    ...SOURCE_ROWS,
  ]),
};

const USER_TYPES = ['Text', 'Signed', 'Unsigned', 'Experimental'];
const USER_CODECS = [words, int(1, 8), uint(1, 8), opaque()];

const userTypeAndId: Codec = {
  ...uint(1),
  kind: 'flags',
  describe: (value) => `${USER_TYPES[expectNumber(value) >> 6]}, ID ${expectNumber(value) & 0x3f}`,
};

/** Its type is in the item before it. */
const userData: Codec = {
  kind: 'bytes',
  // Of the four types, only text can be wrong.
  isFlawless: isAscii,
  decode(bytes, scope) {
    const typeAndId = numberOf(scope.earlier.find(({ tag }) => tag === 1)?.value);
    const codec = typeAndId === null ? undefined : USER_CODECS[typeAndId >> 6];
    return (codec && hasLegalLength(codec, bytes.length) ? codec : opaque()).decode(bytes, scope);
  },
  // A signed integer of a positive number reads the same when taken as unsigned.
  encode: (value) => (typeof value === 'number' ? int(1, 8) : words).encode(value),
};

const USER_DEFINED: SetFormat = {
  table: defineTable([
    [1, 'Data Type and ID', userTypeAndId],
    [2, 'Data', userData],
  ]),
};

const TYPE_ITEM_HEAD = [1, 1];
const userSet = nestedSet(() => USER_DEFINED);

const userDefined: Codec = {
  ...userSet,
  isFlawless(bytes, offset, length) {
    const dataAt = offset + 4;
    const isBinary =
      hasBytesAt(bytes, offset, TYPE_ITEM_HEAD) && bytes[offset + 2]! >> 6 !== 0 && bytes[offset + 3] === 2;
    if (!isBinary) return userSet.isFlawless!(bytes, offset, length);
    return dataAt + berLengthSize(bytes, dataAt) + readBerLength(bytes, dataAt) === offset + length;
  },
};

/** The Remote Video Terminal Local Set. */
export const ST0806: SetFormat = {
  table: defineTable([
    [1, 'CRC-32', uint(4)],
    [2, 'Precision Time Stamp', timeStamp, TIME],
    [3, 'Platform True Airspeed', uint(2), SPEED],
    [4, 'Platform Indicated Airspeed', uint(2), SPEED],
    [5, 'Telemetry Accuracy Indicator', opaque()],
    [6, 'Fragmentation Circle Radius', uint(2), METRES],
    [7, 'Frame Code', uint(4)],
    [8, 'Version', uint(1)],
    [9, 'Video Data Rate', uint(4)],
    [10, 'Digital Video File Format', words],
    [11, 'User Defined', userDefined, REPEATS],
    [12, 'Point of Interest', nestedSet(() => POINT), REPEATS],
    [13, 'Area of Interest', nestedSet(() => AREA), REPEATS],
    [14, 'Aircraft MGRS Zone', uint(1)],
    [15, 'Aircraft MGRS Band and Square', words],
    [16, 'Aircraft MGRS Easting', uint(3), METRES],
    [17, 'Aircraft MGRS Northing', uint(3), METRES],
    [18, 'Frame Center MGRS Zone', uint(1)],
    [19, 'Frame Center MGRS Band and Square', words],
    [20, 'Frame Center MGRS Easting', uint(3), METRES],
    [21, 'Frame Center MGRS Northing', uint(3), METRES],
  ]),
};
