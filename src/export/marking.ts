import type { Mark } from '../formats/session/mark';
import { markingText } from '../mission/marking';
import { bannerWithMarks } from '../mission/markup-marking';
import type { Mission } from '../mission/mission';
import { markingAt, markingBetween } from '../mission/security';
import type { Period } from './selection';

export const bannerAt = (mission: Mission, time: number) => markingText(markingAt(mission, time));

/** The highest marking of a period, which may reach past the recording's ends, and of the marks that go with it. */
export function bannerOf(mission: Mission, { start, end }: Period, marks: readonly Mark[] = []): string {
  const ofPeriod = markingBetween(mission, Math.max(start, mission.start), Math.min(end, mission.end));
  return bannerWithMarks([ofPeriod], marks);
}
