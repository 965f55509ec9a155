import type { LonLat } from '../../../geo/position';
import type { Channel } from '../../../mission/channel';
import { centerAt, hasGapBetween } from './track';

const TRAIL_SECONDS = 60;
const MOST_POINTS = 256;

/** Where the sensor has looked in the minute up to `row`, oldest first. Null marks a break. */
export function trailBefore(channel: Channel, row: number): (LonLat | null)[] {
  const first = Math.max(channel.firstRow, channel.rowAt(channel.time(row) - TRAIL_SECONDS));
  // Sampling the same rows from frame to frame keeps the trail from shimmering.
  const stride = 2 ** Math.ceil(Math.log2(Math.max(1, (row - first) / MOST_POINTS)));
  const trail: (LonLat | null)[] = [];
  let previous = first;
  for (let next = Math.ceil(first / stride) * stride; next < row + stride; next += stride) {
    const sampled = Math.min(next, row);
    if (hasGapBetween(channel, previous, sampled)) trail.push(null);
    trail.push(centerAt(channel, sampled));
    previous = sampled;
  }
  return trail;
}
