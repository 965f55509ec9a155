import type { Loss } from '../../formats/hls/follower';
import type { Problem } from '../../formats/problem';

export const FEED_PROBLEMS: Record<Loss, Problem> = {
  unavailable: {
    code: 'segment-missing',
    severity: 'warning',
    cause: 'A segment of the feed could not be had from the server.',
    action: 'Its video and metadata are missing. Play went on with the next segment.',
  },
  'fell-behind': {
    code: 'feed-fell-behind',
    severity: 'warning',
    cause: 'The feed arrived more slowly than it was made, and fell far behind.',
    action:
      'The backlog was left out, to return to the live edge. A lower bit rate or a faster link avoids this.',
  },
  restarted: {
    code: 'feed-restarted',
    severity: 'note',
    cause: 'The server started its playlist again from the beginning.',
    action: 'The timeline carries on with the new segments. What was sent meanwhile is missing.',
  },
};

export const hlsStopped = (reason: string): Problem => ({
  code: 'hls-playback-stopped',
  severity: 'note',
  subject: reason,
  cause:
    'The browser could not play this video through hls.js. It may be damaged, or of a kind that it refuses.',
  action: "Groundtrack's own decoders took over at the same frame.",
});
