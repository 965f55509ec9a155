import type { Item, ItemDefinition, Value } from '../../formats/misb/item';
import { formatDms } from '../../geo/coordinates';
import type { Settings } from '../../store/settings';
import { formatCount, formatNumber, UNKNOWN } from './numbers';
import { formatUtc } from './time';
import { convertedUnit } from './units';

export type DisplaySettings = Pick<Settings, 'coordinates' | 'units'>;
type Measure = Pick<ItemDefinition, 'unit' | 'quantity'>;

const MOST_HEX_BYTES = 12;
/** A text item can be megabytes long. */
const MOST_CHARACTERS = 400;

export function itemName({ tag, definition }: Pick<Item, 'tag' | 'definition'>): string {
  return definition?.name ?? `Unknown tag ${tag}`;
}

/** `0A 1B 2C`. */
export function formatHex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0').toUpperCase()).join(' ');
}

function fittingDecimals(value: number, unit: string | undefined): number {
  if (Number.isInteger(value)) return 0;
  const size = Math.abs(value);
  if (size < 0.1) return 6;
  return unit === '°' ? 3 : size < 1000 ? 2 : 1;
}

/** A number in the standard's units, shown in the user's. A grid has no single axis, so MGRS leaves degrees. */
export function formatMeasure(value: number, { unit, quantity }: Measure, settings: DisplaySettings): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? UNKNOWN : String(value);
  if (quantity === 'time' && formatUtc(value) !== UNKNOWN) return formatUtc(value, 6);
  if (quantity === 'latitude' || quantity === 'longitude') {
    return settings.coordinates === 'dms' ? formatDms(value, quantity) : `${formatNumber(value, 6)}°`;
  }
  const converted = convertedUnit(quantity, settings.units);
  if (converted) return `${formatNumber(value / converted.size, converted.decimals)} ${converted.symbol}`;
  if (!unit)
    return Number.isInteger(value) ? String(value) : formatNumber(value, fittingDecimals(value, unit));
  return `${formatNumber(value, fittingDecimals(value, unit))}${unit === '°' ? '' : ' '}${unit}`;
}

function inWords(value: Value): string {
  if (value === null) return 'unknown';
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value === 'number') return String(Number(value.toPrecision(9)));
  if (typeof value === 'string') return value;
  if (Array.isArray(value)) return value.map(inWords).join(', ');
  return Object.entries(value)
    .map(([name, field]) => `${name} ${inWords(field)}`)
    .join(', ');
}

function fieldOf(value: Value, name: 'special' | 'hex'): string | undefined {
  const fields = typeof value === 'object' && value !== null ? Object.entries(value) : [];
  const [key, field] = fields.length === 1 ? fields[0]! : [];
  return key === name && typeof field === 'string' ? field : undefined;
}

function describeItem({ value, definition, bytes, children }: Item, settings: DisplaySettings): string {
  if (value === null) return 'Unknown';
  const special = fieldOf(value, 'special');
  if (special) return special.charAt(0).toUpperCase() + special.slice(1).replaceAll('-', ' ');
  if (fieldOf(value, 'hex') !== undefined) {
    const more = bytes.length > MOST_HEX_BYTES ? ` … (${formatCount(bytes.length, 'byte')})` : '';
    return formatHex(bytes.subarray(0, MOST_HEX_BYTES)) + more;
  }
  if (definition?.codec.describe) return definition.codec.describe(value);
  if (typeof value === 'number') return formatMeasure(value, definition ?? {}, settings);
  return children ? formatCount(children.length, 'item') : inWords(value);
}

/** An item's value as a line of text: with its unit, or in words. */
export function formatItem(item: Item, settings: DisplaySettings): string {
  const text = describeItem(item, settings);
  return text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text;
}
