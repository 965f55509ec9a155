/**
 * What ties a packet to the video, best first (docs/time.md):
 * the frames' ST 0604 stamps; the PTS of its PES packet; its position in the stream;
 * or, where there is no video to tie it to, its own Precision Time Stamp.
 */
export const TIME_BASES = ['frame-stamp', 'pts', 'position', 'packet-clock'] as const;

export type TimeBasis = (typeof TIME_BASES)[number];

export const MICROSECONDS_PER_SECOND = 1e6;

/** ST 0601.13-26: an item that has not been sent for this long is unknown. */
export const HOLD_SECONDS = 30;
