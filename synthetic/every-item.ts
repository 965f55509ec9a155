import { decodeItem } from '../src/formats/misb/decode';
import { encodePacket } from '../src/formats/misb/encode';
import type { ItemDefinition, Table, Value } from '../src/formats/misb/item';
import { SETS } from '../src/formats/misb/sets';
import type { SetName } from '../src/formats/misb/summary';

// Every number here is one that its mapping holds exactly.
const PLACE = { lat: 45.5, lon: -120.25, hae: 300 };
const UNCERTAINTY = {
  sigmaEast: 1,
  sigmaNorth: 2,
  sigmaUp: 3,
  rhoEastNorth: 0.5,
  rhoEastUp: 0,
  rhoNorthUp: -0.5,
};
const MOTION = { east: 3, north: -4, up: 0.5 };
const UUID = '8dc4f462-3ea2-5a85-9c5d-0af0c95e8c39';
const MINOR_ID = '03DD-9DEE-FB48-477B-8204-B050-6F6B-2A33';
const grid = (rows: number, value: number): Value => ({
  dimensions: [rows, 2],
  elements: Array<Value>(2 * rows).fill(value),
});

/** A value for each pack, by its name. */
const PACKS: Record<string, Value> = {
  'Image Horizon Pixel Pack': { startX: 0, startY: 36, endX: 56, endY: 0, startLat: 90, startLon: -180 },
  'MIIS Core Identifier': {
    version: 1,
    usage: 2,
    sensorIdType: 'none',
    platformIdType: 'none',
    minorId: MINOR_ID,
    text: `0102:${MINOR_ID}:25`,
  },
  'SDCC-FLP': { deviations: [1, 2, 3], correlations: [0.5, 0, -0.25] },
  'Control Command': { commandId: 300, command: 'Orbit', commandTime: 1_700_000_000_000_000 },
  'Control Command Verification List': [3, 300],
  'Active Wavelength List': [1, 21],
  'Country Codes': {
    codingMethod: 14,
    overflightCountry: 'CAN',
    operatorCountry: null,
    manufactureCountry: 'FRA',
  },
  'Sensor Frame Rate Pack': { numerator: 30000, denominator: 1001 },
  'Wavelengths List': [{ id: 21, minNm: 1000, maxNm: 2000, name: 'NNIR' }],
  'Airbase Locations': { takeoff: PLACE, recovery: { lat: 46, lon: -121 } },
  'Payload List': { count: 2, payloads: [{ id: 1, type: 4, name: 'Radar' }] },
  'Active Payloads': [1, 9],
  'Weapons Stores': [
    { station: 1, hardpoint: 2, carriage: 3, store: 4, generalStatus: 3, engagementBits: 9, type: 'Flare' },
  ],
  'Waypoint List': [{ id: 4, prosecutionOrder: -2, manual: true, adHoc: false, ...PLACE }],
  'View Domain': { azimuth: { start: 210, range: 300 }, elevation: null, roll: { start: 350, range: 20 } },
  'Metadata Substream ID Pack': { localId: 0, uuid: UUID },
  'Radar Cross Section Scale Polynomial': grid(2, 1.5),
  'Section Data': { x: 1, y: 2, ranges: grid(2, 900.5), uncertainties: null, planeScaleX: 1 },
  'Tie Points in Pixels': grid(2, 640),
  'Tie Points on the Ground': grid(2, 45.25),
  'Tie Point Heights': { dimensions: [2], elements: [10, 20] },
  'Pixel Uncertainty': grid(3, 0.5),
  'Ground Uncertainty': grid(6, 0.25),
  'Algorithm Configuration': UUID,
  Targets: [
    {
      id: 1,
      1: 409600,
      5: 80,
      8: 0xdaa520,
      10: 0.5,
      11: -0.25,
      17: { ...PLACE, ...UNCERTAINTY },
      18: [PLACE, PLACE],
      21: { row: 2, column: 3 },
      23: 1,
    },
    {
      id: 1234,
      101: { 1: [10, 20, 30], 2: [{ start: 74, length: 300 }] },
      104: { 1: UUID, 9: [PLACE], 10: { ...MOTION, ...UNCERTAINTY }, 11: MOTION },
      106: [{ 1: 'png', 3: { hex: '89504E47' } }],
      107: [{ 3: 1, 4: 50, 5: [{ 3: 2 }] }],
    },
  ],
  Algorithms: [{ 1: 9, 2: 'Tracker', 5: 10 }],
  Ontologies: [{ 1: 1, 4: 'urn:example#Truck', 6: 'Truck' }],
  'Segment Local Set': { 13: 90, 143: { localId: 1 } },
  'User Defined': { 1: 0x81, 2: 300 },
};
/** The first of these that an item holds without a flaw becomes its value. */
const CANDIDATES: Value[] = [1111, 5, 1, 0, 'Text'];
/** Amend sets may not stand beside Segment sets, nor a substream ID outside both. */
const LEFT_OUT = ['Amend Local Set', 'Metadata Substream ID Pack'];

function holds(definition: ItemDefinition, value: Value): boolean {
  try {
    const decoded = decodeItem(definition, definition.codec.encode(value));
    return !decoded.flaw && typeof decoded.value === typeof value;
  } catch {
    return false;
  }
}

/** A legal value for any item of any standard. */
export function specimenOf(definition: ItemDefinition): Value {
  const { name, codec, quantity } = definition;
  if (name in PACKS) return PACKS[name]!;
  if (quantity === 'time') return 1_700_000_000_000_000;
  if (codec.table) return name.startsWith('Amend') ? { 23: 90 } : Object.fromEntries(itemsOf(codec.table));
  if (codec.kind === 'bytes') return { hex: 'AB'.repeat(codec.lengths?.[0] ?? 3) };
  const value = CANDIDATES.find((candidate) => holds(definition, candidate));
  if (value === undefined) throw new Error(`There is no specimen for ${name}.`);
  return value;
}

function itemsOf(table: Table): [number, Value][] {
  return [...table.values()]
    .filter(({ name }) => !LEFT_OUT.includes(name))
    .map((definition) => [definition.tag, specimenOf(definition)]);
}

/** A flawless packet of each set, with all of its items. */
export function packetsOfEverySet(): Map<SetName, Uint8Array<ArrayBuffer>> {
  const sets = (Object.keys(SETS) as SetName[]).filter((set) => set !== 'unknown');
  return new Map(sets.map((set) => [set, encodePacket(set, itemsOf(SETS[set].table))]));
}
