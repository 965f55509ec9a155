import { type Fragment, type LevelDetails, M3U8Parser, type Part, PlaylistLevelType } from 'hls.js';
import { InputError } from '../problem';

/** Something to download. */
export interface Resource {
  url: string;
  /** The end is exclusive. */
  range: [start: number, end: number] | null;
  key: { url: string; iv: Uint8Array } | null;
}

/** A whole segment, or one low-latency part of it. */
export interface Media extends Resource {
  /** Seconds. */
  duration: number;
  /** The playlist says that it does not exist. */
  gap: boolean;
  /** The initialisation section, which fragmented MP4 needs. */
  init: Resource | null;
}

export interface Segment {
  sequence: number;
  /** Seconds from the start of the playlist. */
  start: number;
  duration: number;
  /** Milliseconds since 1970, where the playlist says. */
  date: number | null;
  /** Null while the segment is still being written, and only its parts exist. */
  whole: Media | null;
  parts: Media[];
}

export interface MediaPlaylist {
  segments: Segment[];
  targetDuration: number;
  /** Null unless the playlist has low-latency parts. */
  partDuration: number | null;
  blocksReload: boolean;
  ended: boolean;
}

type Variables = ReturnType<typeof M3U8Parser.parseMasterPlaylist>['variableList'];

export interface Variant {
  url: string;
  /** Bits a second. */
  bandwidth: number;
  /** Lines of picture, where the playlist says. */
  height: number | null;
  variables: Variables;
}

/** Editors and servers add a byte-order mark and blank lines. */
const clean = (text: string) => text.trimStart();

/** Lowest bandwidth first. A media playlist has none. */
export function parseVariants(text: string, url: string): Variant[] {
  if (!text.includes('#EXT-X-STREAM-INF')) return [];
  const { levels, variableList } = refusingDamage(url, () =>
    M3U8Parser.parseMasterPlaylist(clean(text), url),
  );
  const pictured = levels.filter(({ videoCodec, audioCodec, height }) => videoCodec || height || !audioCodec);
  return (pictured.length > 0 ? pictured : levels)
    .map(({ url, bitrate, height }) => ({
      url,
      bandwidth: Number.isFinite(bitrate) ? bitrate : 0,
      height: height ?? null,
      variables: variableList,
    }))
    .sort((a, b) => a.bandwidth - b.bandwidth);
}

export function parseMediaPlaylist(text: string, url: string, variables: Variables = null): MediaPlaylist {
  if (!clean(text).startsWith('#EXTM3U')) {
    throw new InputError(
      `${url} is not an HLS playlist. It may be a sign-in or error page; check the address.`,
    );
  }
  refuseProtected(text, url);
  // Only a request for changes gets this tag, and hls.js would make room for any number of skipped segments.
  if (text.includes('#EXT-X-SKIP')) throw damaged(url);
  const { details, segments } = refusingDamage(url, () => {
    const details = M3U8Parser.parseLevelPlaylist(clean(text), url, 0, PlaylistLevelType.MAIN, 0, variables);
    return { details, segments: segmentsOf(details) };
  });
  if (!segments.every(isSound)) throw damaged(url);
  return {
    segments,
    targetDuration: details.targetduration || Math.max(1, segments[0]?.duration ?? 1),
    partDuration: details.partList ? details.partTarget || details.partList[0]!.duration : null,
    blocksReload: details.canBlockReload,
    ended: !details.live || details.type === 'VOD',
  };
}

const damaged = (url: string) => new InputError(`The playlist ${url} is damaged. Check the feed's packager.`);

/** hls.js's parser throws whatever it happens upon. */
function refusingDamage<T>(url: string, parse: () => T): T {
  try {
    return parse();
  } catch {
    throw damaged(url);
  }
}

function isSound({ sequence, duration, whole }: Segment, index: number, all: Segment[]): boolean {
  const isInTurn = Number.isSafeInteger(sequence + 1) && sequence === all[0]!.sequence + index;
  return isInTurn && duration >= 0 && duration < Infinity && (!whole || URL.canParse(whole.url));
}

function refuseProtected(text: string, url: string): void {
  const method = /^#EXT-X-KEY:.*?METHOD=(?!NONE|AES-128\b)([\w-]+)/m.exec(text)?.[1];
  if (!method) return;
  throw new InputError(
    `${url} is encrypted with ${method}. Groundtrack reads clear and AES-128 feeds; ask for one.`,
  );
}

function segmentsOf({ fragments, fragmentHint, partList }: LevelDetails): Segment[] {
  const partsOf = (fragment: Fragment) => partList?.filter((part) => part.fragment === fragment) ?? [];
  const unfinished =
    fragmentHint && !fragmentHint.relurl && partsOf(fragmentHint).length > 0 ? [fragmentHint] : [];
  return [...fragments, ...unfinished].map((fragment) => ({
    sequence: fragment.sn,
    start: fragment.start,
    duration: fragment.duration,
    date: fragment.programDateTime,
    whole: fragment.relurl ? mediaOf(fragment, fragment) : null,
    parts: partsOf(fragment).map((part) => mediaOf(part, fragment)),
  }));
}

function mediaOf(media: Fragment | Part, fragment: Fragment): Media {
  const { initSegment } = fragment;
  return {
    ...resourceOf(media, fragment),
    duration: media.duration,
    gap: media.gap ?? false,
    init: initSegment && resourceOf(initSegment, initSegment),
  };
}

function resourceOf({ url, byteRange }: Fragment | Part, { decryptdata }: Fragment): Resource {
  return {
    url,
    range: byteRange.length === 2 ? byteRange : null,
    key: decryptdata?.iv ? { url: decryptdata.uri, iv: decryptdata.iv } : null,
  };
}
