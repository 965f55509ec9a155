import type { LonLat } from '../../geo/position';
import type { Terrain } from '../../geo/terrain';
import type { PacketBlock } from '../channel';
import { readGeometry } from '../geometry/block';
import { NO_POINT, POINT, pointIndex, type GeometryBlock } from '../geometry/block-layout';
import type { Geometry } from '../geometry/geometry';
import { onTerrain } from '../geometry/on-terrain';
import { outlineOf } from '../geometry/outline';

/** A footprint that stands for a run of packets over which it hardly moved. */
export interface Stare {
  time: number;
  seconds: number;
  ring: LonLat[];
}

/** A run ends when a corner has moved by this share of the footprint's size. */
const MOVEMENT = 0.12;
/** Views that lack a corner cost more to outline and cannot be compared by corners, so they go by time. */
const SECONDS_PER_OPEN_VIEW = 2;
/** A longer wait for the next packet is a gap, in which nothing is known to have been seen. */
const LONGEST_INTERVAL = 2.5;

function hasAllCorners({ points }: GeometryBlock, row: number): boolean {
  const at = pointIndex(row, POINT.firstCorner);
  for (let i = 0; i < 8; i += 2) if (points[at + i] === NO_POINT) return false;
  return true;
}

/** Each axis is compared with the footprint's extent along it, so the units of the two need not match. */
function hasMoved({ points }: GeometryBlock, from: number, to: number): boolean {
  for (let axis = 0; axis < 2; axis++) {
    const a = pointIndex(from, POINT.firstCorner) + axis;
    const b = pointIndex(to, POINT.firstCorner) + axis;
    const extent = Math.max(
      Math.abs((points[a]! - points[a + 4]!) | 0),
      Math.abs((points[a + 2]! - points[a + 6]!) | 0),
    );
    for (let i = 0; i < 8; i += 2) {
      if (Math.abs((points[a + i]! - points[b + i]!) | 0) > MOVEMENT * extent) return true;
    }
  }
  return false;
}

/** On terrain only the corners follow it, which takes a twentieth of the rays that the edges would. */
function ringOf(view: Geometry, terrain: Terrain | null): LonLat[] | undefined {
  return outlineOf(view.clipped ? view : { ...onTerrain(view, terrain), terrain: undefined })?.ring;
}

function findStares({ time }: PacketBlock, geometry: GeometryBlock, terrain: Terrain | null): Stare[] {
  const isSameView = (from: number, to: number) => {
    const isClosed = hasAllCorners(geometry, from);
    if (isClosed !== hasAllCorners(geometry, to)) return false;
    return isClosed ? !hasMoved(geometry, from, to) : time[to]! - time[from]! < SECONDS_PER_OPEN_VIEW;
  };
  const intervalAt = (row: number) => {
    const next = Math.min(row + 1, time.length - 1);
    return next > 0 ? Math.min(LONGEST_INTERVAL, time[next]! - time[next - 1]!) : 0;
  };

  const stares: Stare[] = [];
  for (let first = 0, end = 0; first < time.length; first = end) {
    let seconds = 0;
    do seconds += intervalAt(end++);
    while (end < time.length && isSameView(first, end));
    const middle = (first + end) >>> 1;
    const ring = ringOf(readGeometry(geometry, middle), terrain);
    if (ring) stares.push({ time: time[middle]!, seconds, ring });
  }
  return stares;
}

/** By terrain, so that closing one frees all that was worked out on it. */
const known = new WeakMap<object, WeakMap<PacketBlock, Stare[]>>();
const LEVEL_GROUND = {};

/** What a block of packets saw. Blocks never change, so each is worked out once. */
export function staresOf(block: PacketBlock, terrain: Terrain | null = null): Stare[] {
  const byBlock = known.get(terrain ?? LEVEL_GROUND) ?? new WeakMap<PacketBlock, Stare[]>();
  known.set(terrain ?? LEVEL_GROUND, byBlock);
  if (!byBlock.has(block))
    byBlock.set(block, block.geometry ? findStares(block, block.geometry, terrain) : []);
  return byBlock.get(block)!;
}
