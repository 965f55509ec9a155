import { advance, dot, type Vector } from '../camera';
import { fromGrid, type GridPoint, type Point } from './layout';
import { brighten, type Colour } from './raster';

/** Corners are metres east, north and up, and run anticlockwise as seen from outside. */
export interface Face {
  corners: Vector[];
  colour: Colour;
}

export interface Ball {
  centre: Vector;
  radius: number;
  colour: Colour;
}

/** Something that stands on the ground. Its parts are drawn in order. */
export interface Solid {
  foot: Point;
  faces: Face[];
  balls: Ball[];
}

/** Towards the sun: south-west, 38° up. */
export const SUN: Vector = [-0.62, -0.49, 0.61];

export const shadowOf = (point: Vector) => advance(point, SUN, -point[2] / SUN[2]);

/** Turns an object's own metres (ahead, to the left, up) into the landscape's. */
export type Stance = (ahead: number, left: number, up: number) => Vector;

export function stanceAt(point: GridPoint, [du, dv]: GridPoint): Stance {
  const [east, north] = fromGrid(point);
  const [aheadEast, aheadNorth] = fromGrid([point[0] + du, point[1] + dv]);
  const angle = Math.atan2(aheadNorth - north, aheadEast - east);
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  return (ahead, left, up) => [east + ahead * cos - left * sin, north + ahead * sin + left * cos, up];
}

function litFace(corners: Vector[], colour: Colour): Face {
  const [a, b] = [advance(corners[1]!, corners[0]!, -1), advance(corners[2]!, corners[1]!, -1)];
  const normal: Vector = [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
  const sunlight = Math.max(0, dot(normal, SUN) / Math.hypot(...normal));
  return { corners, colour: brighten(colour, 0.6 + 0.58 * sunlight) };
}

export interface Block {
  /** Where its middle is, ahead of the stance. */
  ahead?: number;
  length: number;
  width: number;
  base?: number;
  height: number;
  walls: Colour;
  top: Colour;
  /** How far a ridge along its length rises above the walls. */
  ridge?: number;
  /** How many windows each long wall has. */
  windows?: number;
}

const GLASS: Colour = [58, 70, 84];

export function blockFaces(stance: Stance, block: Block): Face[] {
  const { ahead = 0, length, width, base = 0, height, walls, top, ridge = 0, windows = 0 } = block;
  // The far half is the near half turned about.
  const halves = [1, -1].map(
    (turn): Stance =>
      (x, y, z) =>
        stance(ahead + (turn * x * length) / 2, (turn * y * width) / 2, z),
  );
  const sides = halves.flatMap((at) => [
    litFace([at(-1, -1, base), at(1, -1, base), at(1, -1, height), at(-1, -1, height)], walls),
    litFace(
      [at(1, -1, base), at(1, 1, base), at(1, 1, height), at(1, 0, height + ridge), at(1, -1, height)],
      walls,
    ),
    ...Array.from({ length: windows }, (_, index) => {
      const [x0, x1] = [(2 * index + 0.6) / windows - 1, (2 * index + 1.4) / windows - 1];
      const [sill, lintel] = [height * 0.35, height * 0.72];
      return litFace([at(x0, -1, sill), at(x1, -1, sill), at(x1, -1, lintel), at(x0, -1, lintel)], GLASS);
    }),
  ]);
  const eaves = ridge > 0 ? 1.06 : 1;
  const roof = halves.map((at) =>
    litFace(
      [
        at(-eaves, -eaves, height),
        at(eaves, -eaves, height),
        at(eaves, 0, height + ridge),
        at(-eaves, 0, height + ridge),
      ],
      top,
    ),
  );
  return [...sides, ...roof];
}

/** A round tower with a pointed top; with few sides, a spire. */
export function towerFaces(
  stance: Stance,
  sides: number,
  radius: number,
  height: number,
  tip: number,
  walls: Colour,
  top: Colour,
): Face[] {
  const rim = (index: number, up: number) => {
    const angle = (2 * Math.PI * (index + 0.5)) / sides;
    return stance(radius * Math.cos(angle), radius * Math.sin(angle), up);
  };
  return Array.from({ length: sides }, (_, i) => [
    litFace([rim(i, 0), rim(i + 1, 0), rim(i + 1, height), rim(i, height)], walls),
    litFace([rim(i, height), rim(i + 1, height), stance(0, 0, height + tip)], top),
  ]).flat();
}

export function standing(stance: Stance, faces: Face[]): Solid {
  const [east, north] = stance(0, 0, 0);
  return { foot: [east, north], faces, balls: [] };
}
