import type { Quantity } from '../../formats/misb/item';
import type { Settings } from '../../store/settings';
import { formatNumber, UNKNOWN } from './numbers';

type Units = Settings['units'];

const FOOT = 0.3048;
const NAUTICAL_MILE = 1852;

/** A unit to show, and its size in the SI unit. */
interface DisplayUnit {
  symbol: string;
  size: number;
  decimals: number;
}

const AVIATION_UNITS: Partial<Record<Quantity, DisplayUnit>> = {
  height: { symbol: 'ft', size: FOOT, decimals: 0 },
  distance: { symbol: 'NM', size: NAUTICAL_MILE, decimals: 3 },
  speed: { symbol: 'kt', size: NAUTICAL_MILE / 3600, decimals: 1 },
  'vertical-speed': { symbol: 'ft/min', size: FOOT / 60, decimals: 0 },
};

/** The unit that replaces metres or metres a second, if the settings call for one. */
export function convertedUnit(quantity: Quantity | undefined, units: Units): DisplayUnit | undefined {
  return units === 'aviation' && quantity ? AVIATION_UNITS[quantity] : undefined;
}

function inUnit(value: number, { symbol, size, decimals }: DisplayUnit): string {
  return Number.isNaN(value) ? UNKNOWN : `${formatNumber(value / size, decimals)} ${symbol}`;
}

/** To about four figures. */
function inFittingUnit(value: number, symbol: string, size: number): string {
  const amount = Math.abs(value / size);
  return inUnit(value, { symbol, size, decimals: amount < 10 ? 2 : amount < 100 ? 1 : 0 });
}

export function formatHeight(metres: number, units: Units): string {
  return inUnit(metres, convertedUnit('height', units) ?? { symbol: 'm', size: 1, decimals: 0 });
}

export function formatSpeed(metresPerSecond: number, units: Units): string {
  return inUnit(metresPerSecond, convertedUnit('speed', units) ?? { symbol: 'm/s', size: 1, decimals: 1 });
}

export function formatDistance(metres: number, units: Units): string {
  if (units === 'aviation') {
    const short = Math.abs(metres) < NAUTICAL_MILE / 2;
    return short ? inFittingUnit(metres, 'ft', FOOT) : inFittingUnit(metres, 'NM', NAUTICAL_MILE);
  }
  return Math.abs(metres) < 1000 ? inFittingUnit(metres, 'm', 1) : inFittingUnit(metres, 'km', 1000);
}

export function formatArea(squareMetres: number, units: Units): string {
  const [small, large] = units === 'aviation' ? [FOOT ** 2, NAUTICAL_MILE ** 2] : [1, 1e6];
  const symbols = units === 'aviation' ? (['ft²', 'NM²'] as const) : (['m²', 'km²'] as const);
  return squareMetres < large / 10
    ? inFittingUnit(squareMetres, symbols[0], small)
    : inFittingUnit(squareMetres, symbols[1], large);
}

/** `007.5°`, from 0 up to 360. */
export function formatBearing(degrees: number, decimals = 1): string {
  if (!Number.isFinite(degrees)) return UNKNOWN;
  const rounded = Number((((degrees % 360) + 360) % 360).toFixed(decimals)) % 360;
  return `${rounded.toFixed(decimals).padStart(decimals ? 4 + decimals : 3, '0')}°`;
}
