import type { Mission } from '../../mission/mission';
import type { Stretch } from '../../store/stretch';
import { parseTime, type TimeReading } from './parse-time';

const DAY = 86_400e6;
/** A time typed without its fraction may fall this far before the start. */
const SLACK_SECONDS = 1;

/** Each day that the recording touches is tried, the playhead's first. */
function timesOfDay(seconds: number, mission: Mission, now: number): (number | null)[] {
  const utc = mission.utcAt(now);
  if (utc === null) return [null];
  const today = Math.floor(utc / DAY) * DAY + Math.round(seconds * 1e6);
  return [0, 1, -1].map((days) => mission.timeAtUtc(today + days * DAY));
}

function timesOf(reading: TimeReading, mission: Mission, now: number): (number | null)[] {
  switch (reading.kind) {
    case 'elapsed':
      return [reading.seconds];
    case 'relative':
      return [now + reading.seconds];
    case 'utc':
      return [mission.timeAtUtc(reading.utc)];
    case 'time-of-day':
      return timesOfDay(reading.seconds, mission, now);
  }
}

/** The place on the timeline that typed text means, or why it means none. */
export function resolveTime(
  text: string,
  mission: Mission,
  { start, end }: Stretch,
  now: number,
): number | 'unreadable' | 'no-clock' | 'outside' {
  const times = parseTime(text).flatMap((reading) => timesOf(reading, mission, now));
  if (times.length === 0) return 'unreadable';
  if (times.every((time) => time === null)) return 'no-clock';
  const found = times.find(
    (time) => time !== null && time > start - SLACK_SECONDS && time < end + SLACK_SECONDS,
  );
  return typeof found === 'number' ? Math.max(start, Math.min(end, found)) : 'outside';
}
