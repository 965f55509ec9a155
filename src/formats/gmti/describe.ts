import type { Value } from './forms';
import type { Field, Fields, Labels } from './layout';

/** Units that the format uses to save bytes, with what people read instead. */
const PLAIN_UNITS: Record<string, { unit: string; per: number }> = {
  cm: { unit: 'm', per: 100 },
  dm: { unit: 'm', per: 10 },
  ds: { unit: 's', per: 10 },
  ms: { unit: 's', per: 1000 },
  '-dB': { unit: 'dB', per: -1 },
};

export function setFlags(value: number, meanings: Labels): string[] {
  const bits = Array.from({ length: 16 }, (_, bit) => bit).filter((bit) => value & (1 << bit));
  return bits.map((bit) => meanings[bit] ?? `Bit ${bit}`);
}

export function hexFlags(value: number, size: number): string {
  return `0x${value
    .toString(16)
    .toUpperCase()
    .padStart(2 * size, '0')}`;
}

function describeNumber({ unit, form }: Field, value: number): string {
  if (!unit) return String(value);
  const plain = PLAIN_UNITS[unit] ?? { unit, per: 1 };
  const decimals = unit === '°' && form.size === 4 ? 7 : 3;
  const number = Number((value / plain.per).toFixed(decimals));
  return `${number}${unit === '°' || unit === '%' ? '' : ' '}${plain.unit}`;
}

/** A value in words. Codes and flags keep their number, since editions and nations give them different meanings. */
export function describeValue(field: Field, value: Value, header: Fields): string {
  if (value === null) return 'No statement';
  if (typeof value === 'string') return value;
  if (field.labels) return `${field.labels(header)[value] ?? 'Reserved'} (${value})`;
  if (!field.flags) return describeNumber(field, value);
  return value === 0
    ? 'None'
    : `${setFlags(value, field.flags(header)).join(', ')} (${hexFlags(value, field.form.size)})`;
}
