/** What a typed time may mean. */
export type TimeReading =
  | { kind: 'elapsed'; seconds: number }
  | { kind: 'relative'; seconds: number }
  /** Seconds since midnight UTC, on whichever day the recording has. */
  | { kind: 'time-of-day'; seconds: number }
  /** Microseconds since 1970. */
  | { kind: 'utc'; utc: number };

/** No time is longer, and the patterns slow down on a long run of digits. */
const LONGEST_TEXT = 100;
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const NUMBER = String.raw`(\d+(?:\.\d*)?|\.\d+)`;
const ZONE = String.raw`(z|zulu|utc|gmt|(?:utc|gmt)?[+-]\d\d:?(?:\d\d)?)`;
const CLOCK = new RegExp(String.raw`^(\d\d?):?(\d\d)(?::?(\d\d(?:\.\d+)?))? ?${ZONE}?$`);
const DATED = /^(\d{4})[-/.]?(\d\d)[-/.]?(\d\d)[t _-] ?(.+)$/;
/** A military date-time group, such as `141730Z MAY 24`. */
const DATE_TIME_GROUP = /^(\d\d) ?(\d{4}|\d{6}) ?z ?([a-z]{3}) ?(\d\d|\d{4})$/;
const WITH_COLONS = new RegExp(String.raw`^(?:(?:(\d+):)?(\d+):)?${NUMBER}$`);
const WITH_UNITS = new RegExp(
  `^(?:${NUMBER} ?h(?:rs?|ours?)? ?)?(?:${NUMBER} ?m(?:ins?|inutes?)? ?)?(?:${NUMBER} ?(?:s(?:ecs?|econds?)?)?)?$`,
);

function toSeconds(hours = '0', minutes = '0', seconds = '0'): number {
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
}

function readDuration(text: string): number | null {
  const match = text ? (WITH_COLONS.exec(text) ?? WITH_UNITS.exec(text)) : null;
  return match && toSeconds(match[1], match[2], match[3]);
}

function readTimeOfDay(text: string): number | null {
  const [, hours, minutes, seconds = '0', zone = ''] = CLOCK.exec(text) ?? [];
  if (!(Number(hours) < 24 && Number(minutes) < 60 && Number(seconds) < 61)) return null;
  const [, sign, zoneHours, zoneMinutes] = /([+-])(\d\d):?(\d\d)?/.exec(zone) ?? [];
  return toSeconds(hours, minutes, seconds) - (sign === '-' ? -1 : 1) * toSeconds(zoneHours, zoneMinutes);
}

function onDate(year: number, month: number, day: number, clock: string): number | null {
  const midnight = new Date(Date.UTC(year, month - 1, day));
  const seconds = readTimeOfDay(clock);
  const exists = midnight.getUTCMonth() === month - 1;
  return exists && seconds !== null ? midnight.getTime() * 1000 + Math.round(seconds * 1e6) : null;
}

function readUtc(text: string): number | null {
  const dated = DATED.exec(text);
  if (dated) return onDate(Number(dated[1]), Number(dated[2]), Number(dated[3]), dated[4]!);
  const group = DATE_TIME_GROUP.exec(text);
  if (group) {
    const year = Number(group[4]!.padStart(4, '20'));
    return onDate(year, MONTHS.indexOf(group[3]!) + 1, Number(group[1]), group[2]!);
  }
  // Since 1970: seconds, milliseconds, or the microseconds of a Precision Time Stamp.
  const digits = /^(\d{10}|\d{13}|\d{16})(\.\d+)?$/.exec(text)?.[1];
  return digits ? Math.round(Number(text) * 10 ** (16 - digits.length)) : null;
}

/** Every way to read what was typed, the likeliest first. Empty if it is no time at all. */
export function parseTime(typed: string): TimeReading[] {
  if (typed.length > LONGEST_TEXT) return [];
  const text = typed
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(',', '.')
    .replace(/[−–]/g, '-')
    .trim();
  const utc = readUtc(text);
  if (utc !== null) return [{ kind: 'utc', utc }];
  if (/^[+-]/.test(text)) {
    const seconds = readDuration(text.slice(1).trim());
    return seconds === null ? [] : [{ kind: 'relative', seconds: text.startsWith('-') ? -seconds : seconds }];
  }
  const [elapsed, timeOfDay] = [readDuration(text), readTimeOfDay(text)];
  const readings: TimeReading[] = [];
  if (elapsed !== null) readings.push({ kind: 'elapsed', seconds: elapsed });
  if (timeOfDay !== null) readings.push({ kind: 'time-of-day', seconds: timeOfDay });
  // Clocks are written with two digits for the hour, and elapsed times mostly are not.
  return /^\d\d:\d\d:/.test(text) ? readings.reverse() : readings;
}
