import type { Media, MediaPlaylist, Segment } from './playlist';

/** What comes next in a playlist. Everything before it has been delivered or given up, exactly once. */
export interface Cursor {
  sequence: number;
  /** How many of the segment's parts have been delivered, and their bytes and seconds. */
  part: number;
  bytes: number;
  seconds: number;
}

export interface Step {
  segment: Segment;
  media: Media;
  /** Where the cursor is within `segment`. */
  from: Cursor;
  isPart: boolean;
}

export function startOf(sequence: number): Cursor {
  return { sequence, part: 0, bytes: 0, seconds: 0 };
}

export function cursorAfter({ from, media, isPart }: Step, bytes: number): Cursor {
  if (!isPart) return startOf(from.sequence + 1);
  return { ...from, part: from.part + 1, bytes: from.bytes + bytes, seconds: from.seconds + media.duration };
}

const totalDuration = (list: readonly { duration: number }[]) =>
  list.reduce((sum, { duration }) => sum + duration, 0);

/** Old parts leave a playlist before their segment does, and then their numbers say nothing. */
function listsAllParts({ parts, duration }: Segment): boolean {
  return parts.length > 0 && totalDuration(parts) > duration - parts[0]!.duration / 2;
}

/** The next thing to download, or null if the playlist has nothing new. */
export function nextStep({ segments }: MediaPlaylist, cursor: Cursor): Step | null {
  const first = Math.max(0, cursor.sequence - (segments[0]?.sequence ?? 0));
  for (const segment of segments.slice(first, first + 2)) {
    const from = segment.sequence === cursor.sequence ? cursor : startOf(segment.sequence);
    const { whole, parts } = segment;
    if (whole && (from.part === 0 || !listsAllParts(segment)))
      return { segment, media: whole, from, isPart: false };
    const part = parts[from.part];
    // Packagers disagree on whether a part is encrypted alone or as a piece of its segment.
    if (part && !part.key) return { segment, media: part, from, isPart: true };
  }
  return null;
}

/** Seconds that the playlist lists from the cursor on. */
export function secondsAhead({ segments }: MediaPlaylist, cursor: Cursor): number {
  const ahead = segments.filter(({ sequence }) => sequence >= cursor.sequence);
  return Math.max(0, totalDuration(ahead) - (ahead[0]?.sequence === cursor.sequence ? cursor.seconds : 0));
}

export function durationOf({ segments }: MediaPlaylist): number {
  return totalDuration(segments);
}

/** The segment that holds this many seconds from the playlist's start, or the nearest. */
export function segmentAt({ segments }: MediaPlaylist, seconds: number): Segment | undefined {
  return segments.findLast(({ start }) => start <= seconds) ?? segments[0];
}

/** The same place in another variant, whose segments need not have the same numbers. */
export function cursorIn(other: MediaPlaylist, playlist: MediaPlaylist, cursor: Cursor): Cursor {
  const known = playlist.segments.findLast(({ sequence }) => sequence <= cursor.sequence);
  if (!known) return cursor;
  const secondsApart = ({ date, start }: Segment) => {
    if (playlist.ended && other.ended && durationsMatch(playlist, other)) return start - known.start;
    return date === null || known.date === null ? NaN : (date - known.date) / 1000;
  };
  const twin = other.segments.find((segment) => Math.abs(secondsApart(segment)) < known.duration / 2);
  return twin ? { ...cursor, sequence: cursor.sequence + twin.sequence - known.sequence } : cursor;
}

function durationsMatch(a: MediaPlaylist, b: MediaPlaylist): boolean {
  return Math.abs(durationOf(a) - durationOf(b)) < (a.segments[0]?.duration ?? 0) / 2;
}

const fileName = ({ whole }: Segment) => whole && new URL(whole.url).pathname.split('/').at(-1);

/**
 * How a reloaded playlist stands to the one before. One that is `older` is a cache's stale copy, or the
 * start of a restart that reuses its names. `unrelated` can only be a restart.
 */
export function compare(next: MediaPlaylist, previous: MediaPlaylist): 'continues' | 'older' | 'unrelated' {
  const [last, previousLast] = [next.segments.at(-1), previous.segments.at(-1)];
  if (!previousLast) return 'continues';
  if (!last) return 'older';
  const namesake = next.segments.findLast(
    ({ sequence, whole }) => whole && sequence <= previousLast.sequence,
  );
  const before = previous.segments.find(({ sequence, whole }) => whole && sequence === namesake?.sequence);
  if (namesake && before && fileName(namesake) !== fileName(before)) return 'unrelated';
  if (last.sequence >= previousLast.sequence) return 'continues';
  return last.sequence < previous.segments[0]!.sequence ? 'unrelated' : 'older';
}
