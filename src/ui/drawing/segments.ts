type Planar = readonly [x: number, y: number, ...rest: number[]];

/** How far along the segment, from 0 to 1, it comes closest to the point. */
export function fractionAlong(point: Planar, from: Planar, to: Planar): number {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const along = ((point[0] - from[0]) * dx + (point[1] - from[1]) * dy) / (dx * dx + dy * dy);
  return along > 0 ? Math.min(1, along) : 0;
}

export function distanceToSegment(point: Planar, from: Planar, to: Planar): number {
  const fraction = fractionAlong(point, from, to);
  const dx = from[0] + (to[0] - from[0]) * fraction - point[0];
  const dy = from[1] + (to[1] - from[1]) * fraction - point[1];
  return Math.sqrt(dx * dx + dy * dy);
}

/** A line of one point is that point. */
export function distanceToLine(point: Planar, line: readonly Planar[]): number {
  return line.reduce(
    (least, to, i) => Math.min(least, distanceToSegment(point, line[i - 1] ?? to, to)),
    Infinity,
  );
}
