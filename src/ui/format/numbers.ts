/** Stands for a value that is not known. */
export const UNKNOWN = '–';

const formats = new Map<number, Intl.NumberFormat>();

/** With thousands separated and exactly `decimals` places, the same in every locale. */
export function formatNumber(value: number, decimals = 0): string {
  if (Number.isNaN(value)) return UNKNOWN;
  let format = formats.get(decimals);
  if (!format) {
    const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
    format = new Intl.NumberFormat('en-US', { ...digits, signDisplay: 'negative' });
    formats.set(decimals, format);
  }
  return format.format(value);
}

/** `1 packet`, `1,200 packets`. */
export function formatCount(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatNumber(count)} ${count === 1 ? noun : plural}`;
}

export function formatBytes(bytes: number): string {
  const units = ['B', 'kB', 'MB', 'GB', 'TB'];
  let power = 0;
  while (power < units.length - 1 && bytes / 1000 ** power >= 999.5) power++;
  const value = bytes / 1000 ** power;
  return `${formatNumber(value, power > 0 && value < 99.95 ? 1 : 0)} ${units[power]}`;
}
