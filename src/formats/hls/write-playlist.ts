export interface ListedSegment {
  uri: string;
  /** Seconds. */
  duration: number;
  /** Its clock does not continue that of the segment before. */
  discontinuity?: boolean;
}

export interface PlaylistWindow {
  firstSequence: number;
  /** How many discontinuities have left the window. */
  discontinuitySequence?: number;
  /** Seconds; no segment is longer. */
  targetDuration: number;
  /** A request for the next segment is held until there is one. */
  blocksReload?: boolean;
  segments: readonly ListedSegment[];
  ended: boolean;
}

/** A media playlist (RFC 8216). */
export function writePlaylist(playlist: PlaylistWindow): string {
  const lines = [
    '#EXTM3U',
    '#EXT-X-VERSION:3',
    `#EXT-X-TARGETDURATION:${Math.max(1, Math.round(playlist.targetDuration))}`,
    `#EXT-X-MEDIA-SEQUENCE:${playlist.firstSequence}`,
    `#EXT-X-DISCONTINUITY-SEQUENCE:${playlist.discontinuitySequence ?? 0}`,
    playlist.blocksReload && '#EXT-X-SERVER-CONTROL:CAN-BLOCK-RELOAD=YES',
    ...playlist.segments.flatMap(({ uri, duration, discontinuity }) => [
      discontinuity && '#EXT-X-DISCONTINUITY',
      `#EXTINF:${duration.toFixed(6)},`,
      uri,
    ]),
    playlist.ended && '#EXT-X-ENDLIST',
  ];
  return `${lines.filter(Boolean).join('\n')}\n`;
}
