import type { Feed } from './feed';
import { longestDelay, longestSilence } from './pace';
import type { Reading } from './reading';

export interface LiveStatus {
  /** `late`: play cannot keep up. `behind`: the user has paused or gone back. `interrupted`: nothing arrives. */
  phase: 'connecting' | 'live' | 'late' | 'behind' | 'interrupted' | 'ended';
  /** Seconds from the frame shown to the live edge. */
  delay: number;
  /** Seconds since the last segment. */
  silence: number;
  /** What is wrong and what is being done, in words for the user. */
  trouble: string | null;
}

/** What a jump to the edge may take before play counts as late. */
const JUMP_SECONDS = 2;

const silenceOf = ({ arrivedAt }: Reading) => (performance.now() - arrivedAt) / 1000;

/** Where on the timeline the origin is now: the end of what it lists, and the segment that it is making. */
export function liveEdge(reading: Reading): number {
  return reading.end + reading.backlog + reading.follower.unlisted;
}

function describeTrouble(feed: Feed, reading: Reading): string | null {
  if (reading.mission.complete) return null;
  if (reading.trouble) return `${reading.trouble} Groundtrack keeps trying.`;
  const hasNothingToShow =
    reading.isEmpty && reading.mission.programs.length > 0 && reading.mission.contents.videoPid === null;
  if (hasNothingToShow) return 'So far the feed has no video or KLV that Groundtrack can read.';
  const silence = silenceOf(reading);
  if (!feed.isLive || silence <= longestSilence(reading.follower.cadence)) return null;
  if (reading.backlog > 0) return 'The next segment is slow to arrive. Play resumes by itself.';
  return reading.isEmpty
    ? 'The playlist has no video yet. Play starts as soon as it does.'
    : 'The server has nothing new in its playlist. Play resumes by itself when it does.';
}

/** `shownTime` is null until there is a frame on screen. */
export function liveStatus(
  feed: Feed,
  reading: Reading,
  shownTime: number | null,
  following: boolean,
): LiveStatus {
  const trouble = describeTrouble(feed, reading);
  const delay = shownTime === null ? 0 : Math.max(0, liveEdge(reading) - shownTime);
  const status = { trouble, delay, silence: silenceOf(reading) };
  if (!feed.isLive) return { ...status, phase: 'ended' };
  if (shownTime === null) return { ...status, phase: 'connecting' };
  if (trouble) return { ...status, phase: 'interrupted' };
  if (!following) return { ...status, phase: 'behind' };
  return {
    ...status,
    phase: delay > longestDelay(reading.follower.cadence) + JUMP_SECONDS ? 'late' : 'live',
  };
}
