import { cross, dot, type Vector } from './vector';

export type PlanePoint = [x: number, y: number];

/** A perspective map between two planes, as the rows of a 3×3 matrix. */
export type Homography = [Vector, Vector, Vector];

/** Takes (0,0), (1,0), (1,1) and (0,1) to four points; null unless they form a convex quadrilateral. */
export function squareToQuad(quad: readonly PlanePoint[]): Homography | null {
  const [[x0, y0], [x1, y1], [x2, y2], [x3, y3]] = [quad[0]!, quad[1]!, quad[2]!, quad[3]!];
  const skewX = x0 - x1 + x2 - x3;
  const skewY = y0 - y1 + y2 - y3;
  const determinant = (x1 - x2) * (y3 - y2) - (x3 - x2) * (y1 - y2);
  const g = (skewX * (y3 - y2) - (x3 - x2) * skewY) / determinant;
  const h = ((x1 - x2) * skewY - skewX * (y1 - y2)) / determinant;
  const isConvex = Number.isFinite(g + h) && g > -1 && h > -1 && g + h > -1;
  if (!isConvex) return null;
  return [
    [x1 - x0 + g * x1, x3 - x0 + h * x3, x0],
    [y1 - y0 + g * y1, y3 - y0 + h * y3, y0],
    [g, h, 1],
  ];
}

export function invertHomography([a, b, c]: Homography): Homography {
  const [p, q, r] = [cross(b, c), cross(c, a), cross(a, b)];
  const determinant = dot(a, p);
  const row = (i: 0 | 1 | 2): Vector => [p[i] / determinant, q[i] / determinant, r[i] / determinant];
  return [row(0), row(1), row(2)];
}

/** Null for a point on or beyond the line that maps to infinity: the horizon, or the ground behind a camera. */
export function applyHomography([a, b, c]: Homography, x: number, y: number): PlanePoint | null {
  const weight = c[0] * x + c[1] * y + c[2];
  if (!(weight > 0)) return null;
  return [(a[0] * x + a[1] * y + a[2]) / weight, (b[0] * x + b[1] * y + b[2]) / weight];
}
