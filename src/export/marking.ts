import { markingText } from '../mission/marking';
import type { Mission } from '../mission/mission';
import { markingAt, markingBetween } from '../mission/security';
import type { Period } from './selection';

export const bannerAt = (mission: Mission, time: number) => markingText(markingAt(mission, time));

/** The highest marking of a period, which may reach past the recording's ends. */
export function bannerOf(mission: Mission, { start, end }: Period): string {
  return markingText(markingBetween(mission, Math.max(start, mission.start), Math.min(end, mission.end)));
}
