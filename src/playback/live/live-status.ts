import type { Feed } from './feed';
import { longestSilence } from './pace';
import type { Reading } from './reading';

export interface LiveStatus {
  /** `behind`: the user has paused or gone back. `interrupted`: nothing new is arriving. */
  phase: 'connecting' | 'live' | 'behind' | 'interrupted' | 'ended';
  /** Seconds from the frame shown to the live edge. */
  delay: number;
  /** Seconds since the last segment. */
  silence: number;
  /** What is wrong and what is being done, in words for the user. */
  trouble: string | null;
}

const silenceOf = ({ arrivedAt }: Reading) => (performance.now() - arrivedAt) / 1000;

/** Where on the timeline the origin is now: the end of what it lists, and the segment that it is making. */
export function liveEdge(reading: Reading): number {
  return reading.end + reading.backlog + reading.follower.unlisted;
}

function describeTrouble(feed: Feed, reading: Reading): string | null {
  if (reading.mission.complete) return null;
  if (reading.trouble) return `${reading.trouble} Groundtrack keeps trying.`;
  const silence = silenceOf(reading);
  if (!feed.isLive || silence <= longestSilence(reading.follower.cadence)) return null;
  if (reading.backlog > 0) return 'The next segment is slow to arrive. Play resumes by itself.';
  return reading.isEmpty
    ? 'The playlist has no video yet. Play starts as soon as it does.'
    : 'The server has nothing new in its playlist. Play resumes by itself when it does.';
}

export function liveStatus(feed: Feed, reading: Reading, time: number, following: boolean): LiveStatus {
  const trouble = describeTrouble(feed, reading);
  const status = { trouble, delay: Math.max(0, liveEdge(reading) - time), silence: silenceOf(reading) };
  if (!feed.isLive) return { ...status, phase: 'ended' };
  if (reading.isEmpty) return { ...status, phase: 'connecting' };
  if (trouble) return { ...status, phase: 'interrupted' };
  return { ...status, phase: following ? 'live' : 'behind' };
}
