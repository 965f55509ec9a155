import { wrap180 } from './angles';
import { isPolar, ups, utm, utmZoneOf } from './map-projections';
import type { LonLat, Position } from './position';

/** A square of 100 km, by its place in its zone's easting and northing. */
type Square = [column: number, row: number];

const SQUARE_METRES = 100_000;
/** The alphabet without I and O, from which every list of letters is cut. */
const LETTERS = 'ABCDEFGHJKLMNPQRSTUVWXYZ';
/** Of 8° each, from 80° S; the last has 12°. */
const BANDS = LETTERS.slice(2, 22);
/** They repeat every 2,000 km. */
const UTM_ROWS = LETTERS.slice(0, 20);
const POLAR_ZONES = [
  { name: 'A', isSouth: true, columns: 'JKLPQRSTUXYZ', firstColumn: 8, firstRow: 8, rows: 24 },
  { name: 'B', isSouth: true, columns: 'ABCFGHJKLPQR', firstColumn: 20, firstRow: 8, rows: 24 },
  { name: 'Y', isSouth: false, columns: 'RSTUXYZ', firstColumn: 13, firstRow: 13, rows: 14 },
  { name: 'Z', isSouth: false, columns: 'ABCFGHJ', firstColumn: 20, firstRow: 13, rows: 14 },
];
const REFERENCE = /^(\d{0,2})([A-Z])([A-Z])([A-Z])(\d*)$/;

const utmColumns = (zone: number) => LETTERS.slice(((zone - 1) % 3) * 8).slice(0, 8);
const utmRowShift = (zone: number) => (zone % 2 === 0 ? 5 : 0);
const squareOf = (metres: number) => Math.floor(metres / SQUARE_METRES);
const digitsOf = (metres: number) => String(Math.floor(metres) % SQUARE_METRES).padStart(5, '0');
const compact = (text: string) => text.toUpperCase().replace(/[\s,./-]/g, '');

/** The zones of Norway and Svalbard are redrawn, so that no land is split. */
function gridZoneOf([lon, lat]: LonLat): number {
  if (lat >= 56 && lat < 64 && lon >= 3 && lon < 6) return 32;
  if (lat >= 72 && lon >= 0 && lon < 42) return 31 + 2 * Math.floor((lon + 3) / 12);
  return utmZoneOf(lon);
}

function formatUtm(position: LonLat): string {
  const zone = gridZoneOf(position);
  const [x, y] = utm(zone, position[1] < 0).forward(position);
  const band = BANDS[Math.floor(position[1] / 8) + 10] ?? 'X';
  const square = utmColumns(zone)[squareOf(x) - 1]! + UTM_ROWS[(squareOf(y) + utmRowShift(zone)) % 20]!;
  return `${String(zone).padStart(2, '0')}${band} ${square} ${digitsOf(x)} ${digitsOf(y)}`;
}

function formatPolar(position: LonLat): string {
  const isSouth = position[1] < 0;
  const [x, y] = ups(isSouth).forward(position);
  const zone = POLAR_ZONES.findLast((zone) => zone.isSouth === isSouth && zone.firstColumn <= squareOf(x))!;
  const square = zone.columns[squareOf(x) - zone.firstColumn]! + LETTERS[squareOf(y) - zone.firstRow]!;
  return `${zone.name} ${square} ${digitsOf(x)} ${digitsOf(y)}`;
}

/** To the metre, spaced for reading: `13S DD 98302 98953`. */
export function formatMgrs([lon, lat]: Position): string {
  return (isPolar(lat) ? formatPolar : formatUtm)([wrap180(lon), lat]);
}

/** The easting and northing of the middle of what the digits name inside a square. */
function centerOf([column, row]: Square, digits: string): [number, number] {
  const half = digits.length / 2;
  const within = (part: string) => (Number(part) + 0.5) / 10 ** half;
  return [
    (column + within(digits.slice(0, half))) * SQUARE_METRES,
    (row + within(digits.slice(half))) * SQUARE_METRES,
  ];
}

function parseUtm(zone: number, bandLetter: string, letters: string[], digits: string): LonLat | null {
  const band = BANDS.indexOf(bandLetter);
  const column = utmColumns(zone).indexOf(letters[0]!);
  const row = UTM_ROWS.indexOf(letters[1]!);
  if (zone < 1 || zone > 60 || band < 0 || column < 0 || row < 0) return null;
  const south = 8 * (band - 10);
  const north = south + (bandLetter === 'X' ? 12 : 8);
  const projection = utm(zone, south < 0);
  // Of the rows that have this letter, the band picks one.
  const middleRow = projection.forward([zone * 6 - 183, (south + north) / 2])[1] / SQUARE_METRES;
  const firstRow = row - utmRowShift(zone);
  const nearestRow = firstRow + 20 * Math.round((middleRow - firstRow) / 20);
  const place = projection.inverse(centerOf([column + 1, nearestRow], digits));
  return place[1] > south - 1 && place[1] < north + 1 ? place : null;
}

function parsePolar(name: string, letters: string[], digits: string): LonLat | null {
  const zone = POLAR_ZONES.find((zone) => zone.name === name);
  const column = zone?.columns.indexOf(letters[0]!) ?? -1;
  const row = LETTERS.indexOf(letters[1]!);
  if (!zone || column < 0 || row < 0 || row >= zone.rows) return null;
  return ups(zone.isSouth).inverse(centerOf([zone.firstColumn + column, zone.firstRow + row], digits));
}

/** Whether text has the shape of a grid reference, however it is spaced. */
export function looksLikeMgrs(text: string): boolean {
  return /\d/.test(text) && REFERENCE.test(compact(text));
}

/** The centre of the square named; null if there is no such square. */
export function parseMgrs(text: string): LonLat | null {
  const groups = /[a-z][\s,./-]*(\d+)[\s,./-]+(\d+)\s*$/i.exec(text);
  const match = REFERENCE.exec(compact(text));
  if (!match || (groups && groups[1]!.length !== groups[2]!.length)) return null;
  const [, zone = '', band = '', column = '', row = '', digits = ''] = match;
  if (digits.length % 2 !== 0 || digits.length > 12) return null;
  return zone === ''
    ? parsePolar(band, [column, row], digits)
    : parseUtm(Number(zone), band, [column, row], digits);
}
