import { viewOf } from '../bytes';
import { InputError } from '../problem';
import { isEarthlyHeight, placePosts, type ElevationGrid } from './elevation-grid';

/** SRTM tiles have no header, only one degree of big-endian heights at 3″ or 1″. */
const SHAPES = [
  { width: 1201, height: 1201 },
  { width: 3601, height: 3601 },
  { width: 1801, height: 3601 },
];
const VOID = -32768;
const SOUTH_WEST_CORNER = /([NS])(\d\d)_?([EW])(\d{3})/i;

export const LARGEST_HGT_BYTES = 2 * 3601 ** 2;

function shapeOf(size: number) {
  return SHAPES.find(({ width, height }) => 2 * width * height === size);
}

/** By its size and numbers. One of the wrong size is also taken if named so, to say what is wrong with it. */
export function isHgt(name: string, size: number, head: Uint8Array): boolean {
  if (!shapeOf(size) && !/\.hgt$/i.test(name)) return false;
  const view = viewOf(head);
  let odd = 0;
  for (let at = 0; at + 1 < head.length; at += 2) {
    const metres = view.getInt16(at);
    if (metres !== VOID && !isEarthlyHeight(metres)) odd++;
  }
  return odd < head.length / 100;
}

export function readHgt(name: string, bytes: Uint8Array): ElevationGrid {
  const shape = shapeOf(bytes.length);
  if (!shape) {
    throw new InputError(
      `It has ${bytes.length} bytes, but an SRTM tile has 2884802 or 25934402. It may be cut short: copy it again.`,
    );
  }
  const corner = SOUTH_WEST_CORNER.exec(name);
  const south = Number(corner?.[2]) * (corner?.[1]?.toUpperCase() === 'S' ? -1 : 1);
  const west = Number(corner?.[4]) * (corner?.[3]?.toUpperCase() === 'W' ? -1 : 1);
  if (!(south >= -90 && south < 90 && Math.abs(west) <= 180)) {
    throw new InputError(
      'Only its name says where an SRTM tile lies. Name it for its south-west corner, as in N39W106.hgt.',
    );
  }

  const { width, height } = shape;
  const view = viewOf(bytes);
  const heights = new Float32Array(width * height);
  for (let i = 0; i < heights.length; i++) {
    const metres = view.getInt16(2 * i);
    heights[i] = isEarthlyHeight(metres) ? metres : NaN;
  }
  const placement = placePosts(west, south + 1, 1 / (width - 1), 1 / (height - 1));
  return { width, height, heights, datum: 'sea-level', placement, warnings: [] };
}
