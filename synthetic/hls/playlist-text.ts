import { concatBytes } from '../../src/formats/bytes';
import type { Packaged } from './packaging';

export interface PlaylistStyle {
  type: 'live' | 'event' | 'on-demand';
  /** How many segments a live playlist lists. */
  window: number;
  firstSequence: number;
  lowLatency: boolean;
  /** All segments are ranges of one file. */
  byteRanges: boolean;
  encrypted: boolean;
  /** Each segment has a date. */
  dated: boolean;
}

export const USUAL_STYLE: PlaylistStyle = {
  type: 'live',
  window: 20,
  firstSequence: 0,
  lowLatency: false,
  byteRanges: false,
  encrypted: false,
  dated: false,
};

/** Segments under one key. */
export const KEY_PERIOD = 3;
const SEGMENTS_WITH_PARTS = 2;
const FIRST_DATE = Date.parse('2024-05-14T17:30:05Z');

/** The media playlist once `published` parts exist. A segment's name has its index: `3.seg`, with parts `3.0.part`. */
export function playlistText({ init, segments }: Packaged, published: number, style: PlaylistStyle): string {
  const { duration, parts: firstParts } = segments[0]!;
  const partDuration = duration / firstParts.length;
  const whole = Math.min(segments.length, Math.floor(published / firstParts.length));
  const first = style.type === 'live' ? Math.max(0, whole - style.window) : 0;
  const sizeOf = (from: number, to: number) =>
    concatBytes(segments.slice(from, to).flatMap(({ parts }) => parts)).length;

  const linesOf = (index: number) => {
    const partCount = Math.min(firstParts.length, published - index * firstParts.length);
    const listsParts = style.lowLatency && index >= whole - SEGMENTS_WITH_PARTS;
    const needsKey = style.encrypted && (index === first || index % KEY_PERIOD === 0);
    return [
      segments[index]?.discontinuity && partCount > 0 && '#EXT-X-DISCONTINUITY',
      needsKey && `#EXT-X-KEY:METHOD=AES-128,URI="${Math.floor(index / KEY_PERIOD)}.key"`,
      style.dated &&
        index < whole &&
        `#EXT-X-PROGRAM-DATE-TIME:${new Date(FIRST_DATE + index * duration * 1000).toISOString()}`,
      ...Array.from(
        { length: listsParts ? partCount : 0 },
        (_, part) => `#EXT-X-PART:DURATION=${partDuration.toFixed(5)},URI="${index}.${part}.part"`,
      ),
      index < whole && `#EXTINF:${duration},`,
      index < whole && style.byteRanges && `#EXT-X-BYTERANGE:${sizeOf(index, index + 1)}@${sizeOf(0, index)}`,
      index < whole && (style.byteRanges ? 'all.seg' : `${index}.seg`),
    ];
  };
  const lines = [
    '#EXTM3U',
    '#EXT-X-VERSION:9',
    `#EXT-X-TARGETDURATION:${Math.ceil(duration)}`,
    `#EXT-X-MEDIA-SEQUENCE:${style.firstSequence + first}`,
    style.type !== 'live' && `#EXT-X-PLAYLIST-TYPE:${style.type === 'event' ? 'EVENT' : 'VOD'}`,
    style.lowLatency && `#EXT-X-SERVER-CONTROL:CAN-BLOCK-RELOAD=YES,PART-HOLD-BACK=${3 * partDuration}`,
    style.lowLatency && `#EXT-X-PART-INF:PART-TARGET=${partDuration.toFixed(5)}`,
    init && '#EXT-X-MAP:URI="init.mp4"',
    ...Array.from({ length: whole + 1 - first }, (_, index) => linesOf(first + index)).flat(),
    whole === segments.length && '#EXT-X-ENDLIST',
  ];
  return `${lines.filter(Boolean).join('\n')}\n`;
}
