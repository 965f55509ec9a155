import { seededRandom } from '../random';
import { fromGrid, MAIN_ROAD, onRoad, ROADS, type GridPoint, type Point, type Road } from './layout';
import type { Colour } from './raster';
import { blockFaces, stanceAt, standing, type Block, type Solid } from './solids';

export const DEMO_SECONDS = 60;

export interface Vehicle {
  kind: 'car' | 'truck';
  colour: Colour;
  road: Road;
  /** Metres along the road halfway through the demo, and metres a second along it. */
  midway: number;
  speed: number;
}

const WHITE: Colour = [244, 244, 240];
const RED: Colour = [214, 48, 40];
const GLASS: Colour = [44, 54, 66];
const PAINTS: Colour[] = [WHITE, RED, [46, 98, 190], [198, 202, 208], [236, 184, 52], WHITE, [40, 132, 132]];
const CLEARANCE_METRES = 13;

const paintOf = (chance: number) => PAINTS[Math.floor(chance * PAINTS.length)]!;

function bodyOf(kind: Vehicle['kind'], colour: Colour): Block[] {
  if (kind === 'truck') {
    return [
      { ahead: 4.9, length: 2.4, width: 2.5, base: 0.3, height: 2.9, walls: colour, top: colour },
      { ahead: -1.3, length: 9.6, width: 2.6, base: 0.6, height: 3.7, walls: WHITE, top: WHITE },
    ];
  }
  return [
    { length: 4.7, width: 2, base: 0.2, height: 0.95, walls: colour, top: colour },
    { ahead: -0.3, length: 2.4, width: 1.75, base: 0.95, height: 1.55, walls: GLASS, top: colour },
  ];
}

function solidOf(kind: Vehicle['kind'], colour: Colour, point: GridPoint, facing: GridPoint): Solid {
  const stance = stanceAt(point, facing);
  return standing(
    stance,
    bodyOf(kind, colour).flatMap((block) => blockFaces(stance, block)),
  );
}

export function parkedCar(point: GridPoint, facing: GridPoint, chance: number): Solid {
  return solidOf('car', paintOf(chance), point, facing);
}

const alongAt = ({ midway, speed }: Vehicle, seconds: number) =>
  midway + speed * (seconds - DEMO_SECONDS / 2);

/** Traffic keeps to the right. */
function gridPointAt(vehicle: Vehicle, seconds: number): GridPoint {
  const { road, speed } = vehicle;
  const right = Math.sign(speed) * (road.axis === 0 ? -1 : 1);
  return onRoad(road, alongAt(vehicle, seconds), road.paved ? (right * road.width) / 4 : 0);
}

export const positionAt = (vehicle: Vehicle, seconds: number): Point =>
  fromGrid(gridPointAt(vehicle, seconds));

export function vehicleAt(vehicle: Vehicle, seconds: number): Solid {
  const { kind, colour, road, speed } = vehicle;
  const facing: GridPoint = road.axis === 0 ? [Math.sign(speed), 0] : [0, Math.sign(speed)];
  return solidOf(kind, colour, gridPointAt(vehicle, seconds), facing);
}

function collide(a: Vehicle, b: Vehicle): boolean {
  if (a.road === b.road && a.road.paved && a.speed * b.speed < 0) return false;
  for (let seconds = 0; seconds <= DEMO_SECONDS; seconds += 0.25) {
    const [[u0, v0], [u1, v1]] = [gridPointAt(a, seconds), gridPointAt(b, seconds)];
    if (Math.hypot(u1 - u0, v1 - v0) < CLEARANCE_METRES) return true;
  }
  return false;
}

/** What the camera follows, and its tracker reports. */
export const CONVOY: Vehicle[] = [
  { kind: 'car', colour: WHITE, road: MAIN_ROAD, midway: 42, speed: 8 },
  { kind: 'truck', colour: RED, road: MAIN_ROAD, midway: 0, speed: 8 },
  { kind: 'truck', colour: PAINTS[2]!, road: MAIN_ROAD, midway: -44, speed: 8 },
];

function fillRoads(): Vehicle[] {
  const random = seededRandom(3);
  const vehicles = [...CONVOY];
  for (const road of ROADS) {
    for (let tries = 0; tries < (road.paved ? 26 : 3); tries++) {
      const vehicle: Vehicle = {
        kind: road.paved && random() < 0.15 ? 'truck' : 'car',
        colour: paintOf(random()),
        road,
        midway: road.paved ? 1200 * (random() - 0.5) : road.from + (road.to - road.from) * random() * 0.6,
        speed: (random() < 0.5 ? -1 : 1) * (road.paved ? 11 + 3 * random() : 5),
      };
      const staysOnRoad = [0, DEMO_SECONDS].every((seconds) => {
        const along = alongAt(vehicle, seconds);
        return along > road.from && along < road.to;
      });
      if (staysOnRoad && !vehicles.some((other) => collide(vehicle, other))) vehicles.push(vehicle);
    }
  }
  return vehicles;
}

export const VEHICLES = fillRoads();
