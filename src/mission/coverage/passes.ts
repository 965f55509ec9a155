import type { LonLat } from '../../geo/position';
import type { Terrain } from '../../geo/terrain';
import type { Channel } from '../channel';
import { HOLD_SECONDS } from '../time-basis';
import { ExactSight } from './exact-sight';
import { QuickSight, SEEN, UNSEEN, UNSETTLED } from './quick-sight';

/** A stretch of the timeline, in seconds, during which a place was in the picture. */
export interface Pass {
  /** The first and last packets that see it. */
  start: number;
  end: number;
  /** Up to the packet after the last, so that a single frame has a length. */
  duration: number;
}

/** A place that leaves the picture for less than this, as it does on a shaking edge, stays in one pass. */
const SHORTEST_BREAK_SECONDS = 1;
/** More unsettled rows than this are sampled, and searched in full only where the answer changes. */
const MOST_EXACT_TESTS = 10_000;

function terrainHeightOf(points: readonly LonLat[], terrain: Terrain | null): number {
  const heights = points.map(([lon, lat]) => terrain?.heightAt(lon, lat) ?? NaN).filter(Number.isFinite);
  return heights.reduce((sum, height) => sum + height, 0) / heights.length;
}

/** A verdict for each row, counted from the channel's first, and how many of them are unsettled. */
function scan(channel: Channel, sight: QuickSight): { verdicts: Uint8Array; unsettled: number } {
  const verdicts = new Uint8Array(channel.count);
  let unsettled = 0;
  for (const { firstRow, block } of channel.blocks) {
    const { geometry, time } = block;
    const offset = firstRow - channel.firstRow;
    for (let row = 0; geometry && row < time.length; row++) {
      const verdict = sight.test(geometry, row);
      verdicts[offset + row] = verdict;
      if (verdict === UNSETTLED) unsettled++;
    }
  }
  return { verdicts, unsettled };
}

function settle(verdicts: Uint8Array, stride: number, isSeen: (index: number) => boolean): void {
  const decide = (index: number) => (verdicts[index] = isSeen(index) ? SEEN : UNSEEN);
  const fillBetween = (first: number, last: number): void => {
    if (last - first < 2) return;
    if (verdicts[first] === verdicts[last]) return void verdicts.fill(verdicts[first]!, first, last);
    const middle = (first + last) >>> 1;
    decide(middle);
    fillBetween(first, middle);
    fillBetween(middle, last);
  };
  for (let at = verdicts.indexOf(UNSETTLED); at >= 0; at = verdicts.indexOf(UNSETTLED, at)) {
    decide(at);
    while (verdicts[at + 1] === UNSETTLED) {
      let next = at + 1;
      while (next < at + stride && verdicts[next + 1] === UNSETTLED) next++;
      decide(next);
      fillBetween(at, next);
      at = next;
    }
  }
}

function collect(channel: Channel, verdicts: Uint8Array): Pass[] {
  const passes: Pass[] = [];
  let open: Pass | undefined;
  /** When the place left the picture; infinite while it is in it. */
  let lostAt = -Infinity;
  for (const { firstRow, block } of channel.blocks) {
    const offset = firstRow - channel.firstRow;
    for (let row = 0; row < block.time.length; row++) {
      const isSeen = verdicts[offset + row] === SEEN;
      if (!isSeen && lostAt !== Infinity) continue;
      const time = block.time[row]!;
      if (open && time - open.end > HOLD_SECONDS) open = undefined;
      if (isSeen && (!open || time - lostAt >= SHORTEST_BREAK_SECONDS)) {
        passes.push((open = { start: time, end: time, duration: 0 }));
      }
      if (open) open.duration = time - open.start;
      if (open && isSeen) open.end = time;
      lostAt = isSeen ? Infinity : time;
    }
  }
  return passes;
}

/** Every time that a place (one point) or any part of an area (three or more) was in the picture. */
export function findPasses(
  channel: Channel,
  points: readonly LonLat[],
  terrain: Terrain | null = null,
): Pass[] {
  const height = terrainHeightOf(points, terrain);
  const { verdicts, unsettled } = scan(channel, new QuickSight(points, height));
  const exact = new ExactSight(points, height);
  settle(verdicts, Math.ceil(unsettled / MOST_EXACT_TESTS), (index) => {
    const { block, firstRow } = channel.blockOf(channel.firstRow + index);
    return exact.test(block.geometry!, channel.firstRow + index - firstRow);
  });
  return collect(channel, verdicts);
}
