export const TICKS_PER_SECOND = 90_000;
/** PTS and DTS have 33 bits, too many for JavaScript's bit operators. */
export const PTS_RANGE = 2 ** 33;

export function wrapPts(ticks: number): number {
  return ((ticks % PTS_RANGE) + PTS_RANGE) % PTS_RANGE;
}

/** Ticks from `from` to `to` by the short way, across a wrap if need be. */
export function ptsDifference(to: number, from: number): number {
  const difference = to - from;
  return difference - Math.round(difference / PTS_RANGE) * PTS_RANGE;
}
