// The plan of a made-up village. It is drawn on a square grid, which is bent on its way to the ground.
import type { LonLatHeight } from '../../src/geo/position';
import { offsetPlace } from '../camera';
import { seededRandom } from '../random';

/** Metres east and north of the crossroads. */
export type Point = [east: number, north: number];
/** Metres along the main road and across it. */
export type GridPoint = [u: number, v: number];

export const CROSSROADS: LonLatHeight = [-98.62, 40.31, 560];

export const placeOf = ([east, north]: Point) => offsetPlace(CROSSROADS, east, north);

const [SKEW_SIN, SKEW_COS] = [Math.sin(0.3), Math.cos(0.3)];

export function toGrid([east, north]: Point): GridPoint {
  const u = east * SKEW_COS + north * SKEW_SIN;
  const v = north * SKEW_COS - east * SKEW_SIN;
  return [u + 26 * Math.sin(v / 150), v + 30 * Math.sin(u / 170)];
}

export function fromGrid([u, v]: GridPoint): Point {
  let [x, y] = [u, v];
  for (let pass = 0; pass < 8; pass++) [x, y] = [u - 26 * Math.sin(y / 150), v - 30 * Math.sin(x / 170)];
  return [x * SKEW_COS - y * SKEW_SIN, x * SKEW_SIN + y * SKEW_COS];
}

export interface Road {
  name: string;
  /** The grid axis that it runs along (0 for u), where it lies on the other, and its extent. */
  axis: 0 | 1;
  at: number;
  from: number;
  to: number;
  width: number;
  paved: boolean;
}

export const MAIN_ROAD: Road = {
  name: 'Main Road',
  axis: 0,
  at: 0,
  from: -1300,
  to: 1300,
  width: 9,
  paved: true,
};
export const ROADS: Road[] = [
  { name: 'Farm Track', axis: 0, at: 190, from: -230, to: 900, width: 4.5, paved: false },
  { name: 'Mill Lane', axis: 1, at: -230, from: 0, to: 800, width: 4.5, paved: false },
  { name: 'Orchard Lane', axis: 1, at: 250, from: -800, to: 0, width: 4.5, paved: false },
  { name: 'Bridge Road', axis: 1, at: 0, from: -1300, to: 1300, width: 7.5, paved: true },
  MAIN_ROAD,
];

/** A point `along` a road and `aside` from its middle. */
export function onRoad({ axis, at }: Road, along: number, aside = 0): GridPoint {
  return axis === 0 ? [along, at + aside] : [at + aside, along];
}

/** Metres from the road's edge; negative on the road. */
export function distanceToRoad({ axis, at, from, to, width }: Road, point: GridPoint): number {
  const along = point[axis];
  return Math.max(Math.abs(point[1 - axis]! - at) - width / 2, from - along, along - to);
}

export const riverAt = (u: number) => -135 + 30 * Math.sin(u / 62 + 2.2) + 20 * Math.sin(u / 150 - 0.6);

/** Metres from the water's edge; negative in the water. */
export function distanceToRiver([u, v]: GridPoint): number {
  const slope = riverAt(u + 0.5) - riverAt(u - 0.5);
  return Math.abs(v - riverAt(u)) / Math.sqrt(1 + slope * slope) - 8.5 - 2 * Math.sin(u / 37);
}

const FARMLAND = [
  'wheat',
  'stubble',
  'ploughed',
  'maize',
  'beans',
  'rapeseed',
  'pasture',
  'wheat',
  'maize',
] as const;
export type Use = (typeof FARMLAND)[number] | 'wood' | 'orchard' | 'garden' | 'yard';

export interface Plot {
  min: GridPoint;
  max: GridPoint;
  use: Use;
  /** From 0 to 1; it makes plots of one use differ. */
  character: number;
}

const random = seededRandom(12);

function plot(u0: number, v0: number, u1: number, v1: number, use: Use): Plot {
  return { min: [u0, v0], max: [u1, v1], use, character: random() };
}

let fieldCount = 0;

/** Divides land until its fields are small enough. */
function fields(u0: number, v0: number, u1: number, v1: number): Plot[] {
  const [width, depth] = [u1 - u0, v1 - v0];
  if (width * depth < 13_000) return [plot(u0, v0, u1, v1, FARMLAND[(fieldCount++ * 4) % FARMLAND.length]!)];
  const share = 0.36 + 0.28 * random();
  return width > depth
    ? [...fields(u0, v0, u0 + width * share, v1), ...fields(u0 + width * share, v0, u1, v1)]
    : [...fields(u0, v0, u1, v0 + depth * share), ...fields(u0, v0 + depth * share, u1, v1)];
}

function gardens(u0: number, count: number, v0: number, v1: number): Plot[] {
  return Array.from({ length: count }, (_, i) => plot(u0 + 26 * i, v0, u0 + 26 * (i + 1), v1, 'garden'));
}

/** Where plots overlap, the earlier one counts. */
export const PLOTS: Plot[] = [
  ...gardens(-134, 5, 0, 48),
  ...gardens(-108, 4, -46, 0),
  ...gardens(4, 4, -46, 0),
  ...gardens(82, 3, 0, 48),
  plot(0, 0, 82, 62, 'yard'),
  plot(-230, 128, -150, 190, 'yard'),
  plot(-100, 48, 0, 120, 'orchard'),
  plot(130, 100, 230, 190, 'wood'),
  plot(-360, -100, -260, 0, 'wood'),
  plot(160, -75, 250, 0, 'orchard'),
  ...fields(-800, 0, -230, 800),
  ...fields(-230, 0, 0, 190),
  ...fields(-230, 190, 0, 800),
  ...fields(0, 0, 800, 190),
  ...fields(0, 190, 800, 800),
  ...fields(-800, -140, 0, 0),
  ...fields(-800, -800, 0, -140),
  ...fields(0, -140, 250, 0),
  ...fields(0, -800, 250, -140),
  ...fields(250, -800, 800, 0),
];

export function plotAt([u, v]: GridPoint, among = PLOTS): Plot | undefined {
  return among.find(({ min, max }) => u >= min[0] && u < max[0] && v >= min[1] && v < max[1]);
}
