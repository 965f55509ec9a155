/** Whether a point is inside a polygon. Polygons here are x and y in turn, with no repeated last point. */
export function contains(polygon: Float64Array, x: number, y: number): boolean {
  let inside = false;
  for (let i = 0, j = polygon.length - 2; i < polygon.length; j = i, i += 2) {
    const y1 = polygon[i + 1]!;
    const y2 = polygon[j + 1]!;
    if (y1 > y === y2 > y) continue;
    if (x < polygon[i]! + ((polygon[j]! - polygon[i]!) * (y - y1)) / (y2 - y1)) inside = !inside;
  }
  return inside;
}

/** Positive to the left of the line from the polygon's point at `from` to that at `to`. */
function side(polygon: Float64Array, from: number, to: number, x: number, y: number): number {
  const x1 = polygon[from]!;
  const y1 = polygon[from + 1]!;
  return (polygon[to]! - x1) * (y - y1) - (polygon[to + 1]! - y1) * (x - x1);
}

/** A bit for each edge of the quadrilateral that the point is outside. */
function outcode(quad: Float64Array, winding: number, x: number, y: number): number {
  let code = 0;
  let fromX = quad[6]! - x;
  let fromY = quad[7]! - y;
  for (let i = 0; i < 8; i += 2) {
    const toX = quad[i]! - x;
    const toY = quad[i + 1]! - y;
    if ((fromX * toY - fromY * toX) * winding < 0) code |= 1 << i;
    fromX = toX;
    fromY = toY;
  }
  return code;
}

function straddles(quad: Float64Array, polygon: Float64Array, from: number, to: number): boolean {
  let left = 0;
  for (let i = 0; i < 8; i += 2) if (side(polygon, from, to, quad[i]!, quad[i + 1]!) > 0) left++;
  return left > 0 && left < 4;
}

/** Its sign says which way round the corners run. */
function windingOf(quad: Float64Array): number {
  return (quad[4]! - quad[0]!) * (quad[7]! - quad[3]!) - (quad[5]! - quad[1]!) * (quad[6]! - quad[2]!);
}

/** Whether a point is strictly inside a convex quadrilateral. It is unrolled, being run for every packet. */
export function holds(quad: Float64Array, x: number, y: number): boolean {
  const ax = quad[0]! - x;
  const ay = quad[1]! - y;
  const bx = quad[2]! - x;
  const by = quad[3]! - y;
  const cx = quad[4]! - x;
  const cy = quad[5]! - y;
  const dx = quad[6]! - x;
  const dy = quad[7]! - y;
  const turn = ax * by - ay * bx;
  return turn * (bx * cy - by * cx) > 0 && turn * (cx * dy - cy * dx) > 0 && turn * (dx * ay - dy * ax) > 0;
}

/** Whether a convex quadrilateral shares any ground with a polygon, which may be concave or a single point. */
export function overlaps(quad: Float64Array, polygon: Float64Array): boolean {
  const winding = windingOf(quad);
  if (!(Math.abs(winding) > 0)) return false;
  let last = polygon.length - 2;
  let lastCode = outcode(quad, winding, polygon[last]!, polygon[last + 1]!);
  if (lastCode === 0 || last === 0) return lastCode === 0;

  let commonCode = lastCode;
  for (let i = 0; i < polygon.length; last = i, i += 2) {
    const code = outcode(quad, winding, polygon[i]!, polygon[i + 1]!);
    if (code === 0 || ((code & lastCode) === 0 && straddles(quad, polygon, last, i))) return true;
    commonCode &= code;
    lastCode = code;
  }
  return commonCode === 0 && contains(polygon, quad[0]!, quad[1]!);
}
