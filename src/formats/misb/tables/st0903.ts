import { concatBytes, toHex } from '../../bytes';
import { berOidSize, encodeBerLength, encodeInteger, readBerLength } from '../../klv/ber';
import { ByteCursor, Malformed } from '../../klv/byte-cursor';
import { imapb, oid, percentage, signed, timeStamp, uint, unsigned } from '../codecs/numbers';
import { type Field, pack, series } from '../codecs/packs';
import { decodeSet, encodeSet, entriesOf, nestedSet } from '../codecs/sets';
import { coreIdentifier } from '../codecs/st1204';
import { opaque, text, uuid } from '../codecs/text';
import { enumeration } from '../codecs/words';
import { isFlawlessSet } from '../flawless';
import type { Codec, SetFormat, Value } from '../item';
import {
  defineTable,
  DEGREES,
  HEIGHT,
  LATITUDE,
  LONGITUDE,
  METRES,
  PERCENT,
  PIXELS,
  type Row,
  SPEED,
  TIME,
  type Traits,
} from '../table';
import { expectNumber, fieldsOf, itemsToJson } from '../values';
import { isLinearVersion, isMappedLinearly, VMTI_VERSION_TAG } from './st0903-version';

/** How a version maps numbers to integers. */
interface Mappings {
  range(min: number, max: number, length: 2 | 4): Codec;
  offset: Codec;
}

function set(rows: Row[]): Codec {
  const format = { table: defineTable(rows) };
  return nestedSet(() => format);
}

const words = text();
const id = uint(1, 3);
const pixelNumber = uint(1, 6);
const confidence = imapb(0, 100, 2);
const detectionStatus = enumeration([
  'Inactive',
  'Active, moving',
  'Dropped',
  'Active, stopped',
  'Active, coasting',
]);

const color: Codec = {
  ...uint(3),
  kind: 'flags',
  describe: (rgb) => `#${toHex(encodeInteger(Number(rgb), 3))}`,
};

const runLength: Codec = {
  kind: 'number',
  decode(bytes) {
    const length = readBerLength(bytes, 0);
    if (!Number.isSafeInteger(length)) throw new Malformed('is not a BER length');
    return length;
  },
  encode: (value) => encodeBerLength(expectNumber(value, 0)),
};

const mask = set([
  [1, 'Polygon', series('Pixel Number', pixelNumber)],
  [
    2,
    'Runs',
    series(
      'Run',
      pack([
        ['start', 'Pixel Number', 'prefixed', pixelNumber],
        ['length', 'Length', 'rest', runLength, PIXELS],
      ]),
    ),
  ],
]);

const feature = set([
  [1, 'Schema', words],
  [2, 'Feature', words],
  [3, 'Ontology ID', id],
  [4, 'Confidence', confidence, PERCENT],
]);

const object = set([
  [1, 'Ontology', words],
  [2, 'Class', words],
  [3, 'Ontology ID', id],
  [4, 'Confidence', confidence, PERCENT],
  [5, 'Features', series('Feature', feature)],
]);

const chip = set([
  [1, 'Image Type', words],
  [2, 'Image URI', words],
  [3, 'Embedded Image', opaque()],
]);

const algorithm = set([
  [1, 'ID', id],
  [2, 'Name', words],
  [3, 'Version', words],
  [4, 'Class', words],
  [5, 'Frames Used', uint(1, 4)],
]);

const ontology = set([
  [1, 'ID', id],
  [2, 'Parent ID', id],
  [3, 'Ontology IRI', words],
  [4, 'Class or Entity IRI', words],
  [5, 'Version IRI', words],
  [6, 'Label', words],
]);

function uncertainty({ range }: Mappings, traits: Traits): Field[] {
  return [
    ['sigmaEast', 'Standard Deviation East', 2, range(0, 650, 2), traits],
    ['sigmaNorth', 'Standard Deviation North', 2, range(0, 650, 2), traits],
    ['sigmaUp', 'Standard Deviation Up', 2, range(0, 650, 2), traits],
    ['rhoEastNorth', 'Correlation East-North', 2, range(-1, 1, 2)],
    ['rhoEastUp', 'Correlation East-Up', 2, range(-1, 1, 2)],
    ['rhoNorthUp', 'Correlation North-Up', 2, range(-1, 1, 2)],
  ];
}

function locationPack(mappings: Mappings): Codec {
  const place: Field[] = [
    ['lat', 'Latitude', 4, mappings.range(-90, 90, 4), LATITUDE],
    ['lon', 'Longitude', 4, mappings.range(-180, 180, 4), LONGITUDE],
    ['hae', 'Height Above Ellipsoid', 2, mappings.range(-900, 19000, 2), HEIGHT],
  ];
  return pack([...place, ...uncertainty(mappings, METRES)], { least: 3 });
}

function motionPack(mappings: Mappings, traits: Traits): Codec {
  const axes = ['East', 'North', 'Up'].map((axis): Field => [
    axis.toLowerCase(),
    axis,
    2,
    mappings.range(-900, 900, 2),
    traits,
  ]);
  return pack([...axes, ...uncertainty(mappings, traits)], { least: 3 });
}

function trackerSet(mappings: Mappings): Codec {
  const locations = series('Location', locationPack(mappings));
  return set([
    [1, 'Track ID', uuid],
    [2, 'Detection Status', detectionStatus],
    [3, 'First Observation', timeStamp, TIME],
    [4, 'Latest Observation', timeStamp, TIME],
    [5, 'Boundary', locations],
    [6, 'Algorithm', words],
    [7, 'Confidence', percentage, PERCENT],
    [8, 'Number of Track Points', uint(1, 4)],
    [9, 'Track History', locations],
    [10, 'Velocity', motionPack(mappings, SPEED)],
    [11, 'Acceleration', motionPack(mappings, { unit: 'm/s²' })],
    [12, 'Algorithm ID', id],
  ]);
}

function targetFormat(mappings: Mappings): SetFormat {
  const { offset, range } = mappings;
  const location = locationPack(mappings);
  const table = defineTable([
    [1, 'Centroid Pixel Number', pixelNumber],
    [2, 'Box Top Left Pixel Number', pixelNumber],
    [3, 'Box Bottom Right Pixel Number', pixelNumber],
    [4, 'Priority', uint(1)],
    [5, 'Confidence', percentage, PERCENT],
    [6, 'Times Detected', uint(1, 2)],
    [7, 'Share of Target Pixels', percentage, PERCENT],
    [8, 'Color', color],
    [9, 'Intensity', uint(1, 3)],
    [10, 'Latitude Offset', offset, DEGREES],
    [11, 'Longitude Offset', offset, DEGREES],
    [12, 'Height Above Ellipsoid', range(-900, 19000, 2), HEIGHT],
    [13, 'Box Top Left Latitude Offset', offset, DEGREES],
    [14, 'Box Top Left Longitude Offset', offset, DEGREES],
    [15, 'Box Bottom Right Latitude Offset', offset, DEGREES],
    [16, 'Box Bottom Right Longitude Offset', offset, DEGREES],
    [17, 'Location', location],
    [18, 'Outline', series('Location', location)],
    [19, 'Centroid Row', uint(1, 4)],
    [20, 'Centroid Column', uint(1, 4)],
    [
      21,
      'Focal Plane Array Index',
      pack([
        ['row', 'Row', 1, uint(1)],
        ['column', 'Column', 1, uint(1)],
      ]),
    ],
    [22, 'Algorithm ID', id],
    [23, 'Detection Status', detectionStatus],
    [101, 'VMask', mask],
    [102, 'VObject', object],
    [103, 'VFeature', feature],
    [104, 'VTracker', trackerSet(mappings)],
    [105, 'VChip', chip],
    [106, 'VChip Series', series('VChip', chip)],
    [107, 'VObject Series', series('VObject', object)],
  ]);
  return { table };
}

/** A target's id, with no tag or length, and then the items of a local set. */
function targetPack(format: SetFormat): Codec {
  return {
    kind: 'set',
    table: format.table,
    describe: (value) => `ID ${fieldsOf(value).id}`,
    isFlawless(bytes, offset, length) {
      const idBytes = berOidSize(bytes, offset);
      return idBytes <= length && isFlawlessSet(format, bytes, offset + idBytes, offset + length);
    },
    decode(bytes, scope) {
      const cursor = new ByteCursor(bytes);
      const targetId = cursor.oid();
      return { id: targetId, ...itemsToJson(decodeSet(format, cursor.take(cursor.remaining), scope)) };
    },
    encode: (value) =>
      concatBytes([oid.encode(fieldsOf(value).id ?? null), encodeSet(format, entriesOf(format, value))]),
  };
}

function vmtiFormat(mappings: Mappings): SetFormat {
  const table = defineTable([
    [1, 'Checksum', uint(2)],
    [2, 'Precision Time Stamp', timeStamp, TIME],
    [3, 'System Name', words],
    [4, 'Version', uint(1, 2)],
    [5, 'Targets Detected', uint(1, 3)],
    [6, 'Targets Reported', uint(1, 3)],
    [7, 'Frame Number', uint(1, 3)],
    [8, 'Frame Width', uint(1, 3), PIXELS],
    [9, 'Frame Height', uint(1, 3), PIXELS],
    [10, 'Source Sensor', words],
    [11, 'Horizontal Field of View', mappings.range(0, 180, 2), DEGREES],
    [12, 'Vertical Field of View', mappings.range(0, 180, 2), DEGREES],
    [13, 'MIIS Core Identifier', coreIdentifier],
    [101, 'Targets', series('Target', targetPack(targetFormat(mappings)))],
    [102, 'Algorithms', series('Algorithm', algorithm)],
    [103, 'Ontologies', series('Ontology', ontology)],
  ]);
  return { table };
}

export const ST0903 = vmtiFormat({ range: imapb, offset: imapb(-19.2, 19.2, 3) });
const LINEAR_ST0903 = vmtiFormat({
  range: (min, max, length) => unsigned(length, min, max),
  // Real encoders leave off the leading bytes of a small offset.
  offset: { ...signed(3, 19.2, 'error'), lengths: [1, 3] },
});

export function vmtiFormatFor(version: Value | undefined): SetFormat {
  return isLinearVersion(version) ? LINEAR_ST0903 : ST0903;
}

/** The format of the set whose items start at `offset`. */
export function vmtiFormatOf(bytes: Uint8Array, offset: number): SetFormat {
  return isMappedLinearly(bytes, offset) ? LINEAR_ST0903 : ST0903;
}

export const vmtiSet: Codec = {
  kind: 'set',
  table: ST0903.table,
  isFlawless: (bytes, offset, length) =>
    isFlawlessSet(vmtiFormatOf(bytes.subarray(offset, offset + length), 0), bytes, offset, offset + length),
  decode: (bytes, scope) => itemsToJson(decodeSet(vmtiFormatOf(bytes, 0), bytes, scope)),
  encode: (value) => encodeSet(vmtiFormatFor(fieldsOf(value)[VMTI_VERSION_TAG]), entriesOf(ST0903, value)),
};
