import type { PicturePoint } from './camera';
import type { PlanePoint } from './homography';

/** Red, green, blue and alpha, row by row from the top. `ImageData` is one. */
export interface Pixels {
  width: number;
  height: number;
  data: Uint8ClampedArray<ArrayBuffer>;
}

/** Whole pixels of a target; `right` and `bottom` are one past the last. */
export interface PixelBox {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Lets overlapping pictures compete: a pixel is replaced only by one with a higher score. */
export interface Contest {
  /** The best so far, for each pixel of the target. */
  scores: Float32Array;
  /** This picture's score at its centre. It falls to a tenth at the edges, where text is burnt in. */
  weight: number;
}

const CELLS_ACROSS = 40;
const LARGEST_CELL = 16;

/** The pixels of a target that a ring touches; null if it is outside. */
export function boxAround(ring: readonly PlanePoint[], width: number, height: number): PixelBox | null {
  const xs = ring.map(([x]) => x);
  const ys = ring.map(([, y]) => y);
  const box = {
    left: Math.max(0, Math.floor(Math.min(...xs))),
    top: Math.max(0, Math.floor(Math.min(...ys))),
    right: Math.min(width, Math.ceil(Math.max(...xs))),
    bottom: Math.min(height, Math.ceil(Math.max(...ys))),
  };
  return box.left < box.right && box.top < box.bottom ? box : null;
}

/** Bilinear. */
function copyPixel(
  { width, height, data }: Pixels,
  u: number,
  v: number,
  to: Uint8ClampedArray,
  at: number,
): void {
  const x = Math.max(0, u * width - 0.5);
  const y = Math.max(0, v * height - 0.5);
  const left = x | 0;
  const top = y | 0;
  const across = x - left;
  const down = y - top;
  const first = (top * width + left) * 4;
  const right = left + 1 < width ? 4 : 0;
  const below = top + 1 < height ? width * 4 : 0;
  for (let i = first; i < first + 4; i++) {
    const upper = data[i]! + (data[i + right]! - data[i]!) * across;
    const lower = data[i + below]! + (data[i + below + right]! - data[i + below]!) * across;
    to[at++] = upper + (lower - upper) * down;
  }
}

type CellCorners = [PicturePoint, PicturePoint, PicturePoint, PicturePoint];

function isOutsidePicture(corners: CellCorners): boolean {
  return ([0, 1] as const).some(
    (axis) => corners.every((corner) => corner[axis] < 0) || corners.every((corner) => corner[axis] > 1),
  );
}

function fillCell(
  source: Pixels,
  target: Pixels,
  cell: PixelBox,
  corners: CellCorners,
  contest?: Contest,
): void {
  const [[u00, v00], [u10, v10], [u01, v01], [u11, v11]] = corners;
  for (let y = cell.top; y < cell.bottom; y++) {
    const down = (y + 0.5 - cell.top) / (cell.bottom - cell.top);
    const leftU = u00 + (u01 - u00) * down;
    const leftV = v00 + (v01 - v00) * down;
    const stepU = (u10 + (u11 - u10) * down - leftU) / (cell.right - cell.left);
    const stepV = (v10 + (v11 - v10) * down - leftV) / (cell.right - cell.left);
    for (let x = cell.left; x < cell.right; x++) {
      const u = leftU + stepU * (x + 0.5 - cell.left);
      const v = leftV + stepV * (x + 0.5 - cell.left);
      if (!(u >= 0 && u <= 1 && v >= 0 && v <= 1)) continue;
      const index = y * target.width + x;
      if (contest) {
        const score = contest.weight * (1 - 1.8 * Math.max(Math.abs(u - 0.5), Math.abs(v - 0.5)));
        if (score <= contest.scores[index]!) continue;
        contest.scores[index] = score;
      }
      copyPixel(source, u, v, target.data, index * 4);
    }
  }
}

/**
 * Paints a picture into a box of a target. `locate` says where a point of the target is in the picture. It
 * is asked only on a mesh of a few pixels, so any exact model will do: perspective, terrain or a map grid.
 */
export function warp(
  source: Pixels,
  target: Pixels,
  box: PixelBox,
  locate: (x: number, y: number) => PicturePoint | null,
  contest?: Contest,
): void {
  const longest = Math.max(box.right - box.left, box.bottom - box.top);
  const size = Math.min(LARGEST_CELL, Math.ceil(longest / CELLS_ACROSS));
  const columns = Math.ceil((box.right - box.left) / size);
  const xs = Array.from({ length: columns + 1 }, (_, i) => Math.min(box.right, box.left + i * size));
  let above = xs.map((x) => locate(x, box.top));
  for (let top = box.top; top < box.bottom; top += size) {
    const bottom = Math.min(box.bottom, top + size);
    const below = xs.map((x) => locate(x, bottom));
    for (let i = 0; i < columns; i++) {
      const [a, b, c, d] = [above[i], above[i + 1], below[i], below[i + 1]];
      if (!a || !b || !c || !d || isOutsidePicture([a, b, c, d])) continue;
      fillCell(source, target, { left: xs[i]!, top, right: xs[i + 1]!, bottom }, [a, b, c, d], contest);
    }
    above = below;
  }
}
