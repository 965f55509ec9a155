import { forward, toPoint } from 'mgrs';
import { wrap180 } from './angles';
import { isPolar, ups } from './map-projections';
import type { LonLat, Position } from './position';

const SQUARE_METRES = 100_000;
const BANDS = 'CDEFGHJKLMNPQRSTUVWX';

/** The polar zones, which the `mgrs` package leaves out: their square letters, and where those start. */
const POLAR_ZONES = [
  { name: 'A', isSouth: true, columns: 'JKLPQRSTUXYZ', firstColumn: 8 },
  { name: 'B', isSouth: true, columns: 'ABCFGHJKLPQR', firstColumn: 20 },
  { name: 'Y', isSouth: false, columns: 'RSTUXYZ', firstColumn: 13 },
  { name: 'Z', isSouth: false, columns: 'ABCFGHJ', firstColumn: 20 },
];
const POLAR_ROWS = 'ABCDEFGHJKLMNPQRSTUVWXYZ';
const firstPolarRow = (isSouth: boolean) => (isSouth ? 8 : 13);

const REFERENCE = /^(\d{0,2})([A-Z])([A-Z])([A-Z])(\d*)$/;

function formatPolar(position: Position): string {
  const isSouth = position[1] < 0;
  const [x, y] = ups(isSouth).forward(position);
  const [column, row] = [Math.floor(x / SQUARE_METRES), Math.floor(y / SQUARE_METRES)];
  const zone = POLAR_ZONES.findLast((zone) => zone.isSouth === isSouth && zone.firstColumn <= column)!;
  const square = zone.columns[column - zone.firstColumn]! + POLAR_ROWS[row - firstPolarRow(isSouth)]!;
  const digits = (metres: number) => String(Math.floor(metres) % SQUARE_METRES).padStart(5, '0');
  return `${zone.name} ${square} ${digits(x)} ${digits(y)}`;
}

/** To the metre, spaced for reading: `13S DD 98302 98953`. */
export function formatMgrs([lon, lat]: Position): string {
  if (isPolar(lat)) return formatPolar([lon, lat]);
  const reference = forward([lon === 180 ? -180 : wrap180(lon), lat], 5).padStart(15, '0');
  return reference.replace(/^(...)(..)(.{5})/, '$1 $2 $3 ');
}

function parsePolar(name: string, columnLetter: string, rowLetter: string, digits: string): LonLat | null {
  const zone = POLAR_ZONES.find((zone) => zone.name === name);
  const column = zone?.columns.indexOf(columnLetter) ?? -1;
  const row = POLAR_ROWS.indexOf(rowLetter);
  if (!zone || column < 0 || row < 0) return null;
  const half = digits.length / 2;
  const within = (part: string) => (Number(part) + 0.5) / 10 ** half;
  return ups(zone.isSouth).inverse([
    (zone.firstColumn + column + within(digits.slice(0, half))) * SQUARE_METRES,
    (firstPolarRow(zone.isSouth) + row + within(digits.slice(half))) * SQUARE_METRES,
  ]);
}

/** The package also places squares that are not in the band or zone named, so its answer is checked. */
function parseUtm(zone: number, band: string, square: string, digits: string): LonLat | null {
  if (zone < 1 || zone > 60 || !BANDS.includes(band) || /[IO]/.test(square)) return null;
  const columnLetters = ['STUVWXYZ', 'ABCDEFGH', 'JKLMNPQR'][zone % 3]!;
  if (!columnLetters.includes(square[0]!) || square[1]! > 'V') return null;
  const [lon, lat] = toPoint(`${zone}${band}${square}${digits || '55'}`);
  const south = -80 + 8 * BANDS.indexOf(band);
  const north = south + (band === 'X' ? 12 : 8);
  return lat > south - 1 && lat < north + 1 ? [wrap180(lon), lat] : null;
}

/** Whether text has the shape of a grid reference, however it is spaced. */
export function looksLikeMgrs(text: string): boolean {
  return REFERENCE.test(text.toUpperCase().replace(/[\s,./-]/g, ''));
}

/** The centre of the square named; null if there is no such square. */
export function parseMgrs(text: string): LonLat | null {
  const groups = /[a-z][\s,./-]*(\d+)[\s,./-]+(\d+)\s*$/i.exec(text);
  if (groups && groups[1]!.length !== groups[2]!.length) return null;
  const match = REFERENCE.exec(text.toUpperCase().replace(/[\s,./-]/g, ''));
  if (!match) return null;
  const [, zone = '', band = '', column = '', row = '', digits = ''] = match;
  if (digits.length % 2 !== 0 || digits.length > 12) return null;
  if (zone !== '') return parseUtm(Number(zone), band, column + row, digits);
  return digits === '' ? null : parsePolar(band, column, row, digits);
}
