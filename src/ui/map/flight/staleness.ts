import type { MissionState } from '../../../mission/state';

const STALE_SECONDS = 2.5;

/** Whether the metadata is too old to describe the picture. */
export function isStale({ age }: MissionState): boolean {
  return age !== null && age > STALE_SECONDS;
}
