// All in seconds. `cadence` is the time from one segment or part to the next.

/** The newest frames cannot be shown until those after them are there. */
export const UNPLAYABLE_EDGE_SECONDS = 0.75;

/** One segment is always on its way, and it may be found a quarter of a segment late. */
export function targetDelay(cadence: number): number {
  return 1.25 * cadence + UNPLAYABLE_EDGE_SECONDS;
}

/** Further behind than this, play jumps to the edge. It is three segments, where they last a second or more. */
export function longestDelay(cadence: number): number {
  return Math.max(3 * cadence, targetDelay(cadence) + 1);
}

/** A change of speed too small to notice, which steers the delay to its target. */
export function steeringSpeed(delay: number, cadence: number, current: number): number {
  const excess = delay - targetDelay(cadence);
  const tolerance = 0.2 * Math.max(1, cadence);
  if (Math.abs(excess) > tolerance) return excess > 0 ? 1.05 : 0.95;
  return (current - 1) * excess > 0 ? current : 1;
}

/** A feed that has been silent for longer than this is said to be interrupted. */
export function longestSilence(cadence: number): number {
  return Math.max(2 * cadence, cadence + 2);
}
