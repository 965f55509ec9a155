import { formatNumber, UNKNOWN } from './numbers';

/** Places after the seconds. */
type Decimals = 0 | 1 | 2 | 3 | 6;

const pad = (value: number, length = 2) => String(value).padStart(length, '0');
/** The first moment whose year has five digits. */
const UTC_LIMIT = Date.UTC(10_000, 0) * 1000;

/** `2024-05-14 17:30:06.033`, from microseconds since 1970. The caller says `UTC` or `Z`. */
export function formatUtc(utc: number | null | undefined, decimals: Decimals = 3): string {
  if (typeof utc !== 'number' || !(utc >= 0 && utc < UTC_LIMIT)) return UNKNOWN;
  const micros = Math.round(utc);
  const whole = new Date(Math.floor(micros / 1000)).toISOString().slice(0, 19).replace('T', ' ');
  return decimals ? `${whole}.${pad(micros % 1e6, 6).slice(0, decimals)}` : whole;
}

/** `17:30:06.033`: the time of day alone. */
export function formatClock(utc: number | null | undefined, decimals: Decimals = 0): string {
  return formatUtc(utc, decimals).split(' ').at(-1)!;
}

/** `1:05.250`, or `2:01:05.250` from an hour on. */
export function formatElapsed(seconds: number, decimals: Decimals = 0): string {
  if (!Number.isFinite(seconds)) return UNKNOWN;
  const micros = Math.round(Math.abs(seconds) * 1e6);
  const whole = Math.floor(micros / 1e6);
  const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60];
  const fraction = decimals ? `.${pad(micros % 1e6, 6).slice(0, decimals)}` : '';
  const text = `${hours ? `${hours}:${pad(minutes)}` : minutes}:${pad(whole % 60)}${fraction}`;
  return seconds < 0 && /[1-9]/.test(text) ? `-${text}` : text;
}

/** A length of time in words: `40 ms`, `4.2 s`, `3 min 20 s`, `2 h 5 min`, `3 d 4 h`. */
export function formatDuration(seconds: number): string {
  if (!Number.isFinite(seconds)) return UNKNOWN;
  if (seconds < 0) return `-${formatDuration(-seconds)}`;
  if (seconds > 0 && seconds < 0.9995) return `${formatNumber(seconds * 1000)} ms`;
  if (seconds < 9.95) return `${Number(seconds.toFixed(1))} s`;
  if (seconds < 59.5) return `${formatNumber(seconds)} s`;
  if (seconds < 3599.5) return inTwoUnits(seconds, 60, 'min', 's');
  if (seconds < 86_370) return inTwoUnits(seconds / 60, 60, 'h', 'min');
  return inTwoUnits(seconds / 3600, 24, 'd', 'h');
}

function inTwoUnits(amount: number, perLarge: number, large: string, small: string): string {
  const rest = Math.round(amount) % perLarge;
  const text = `${formatNumber(Math.floor(Math.round(amount) / perLarge))} ${large}`;
  return rest ? `${text} ${rest} ${small}` : text;
}
