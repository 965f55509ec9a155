import { seededRandom } from '../random';
import {
  distanceToRiver,
  distanceToRoad,
  fromGrid,
  plotAt,
  PLOTS,
  riverAt,
  ROADS,
  type GridPoint,
  type Plot,
} from './layout';
import { brighten, mix, type Colour } from './raster';
import { blockFaces, stanceAt, standing, towerFaces, type Ball, type Block, type Solid } from './solids';
import { parkedCar } from './traffic';

const ALONG: GridPoint = [1, 0];
const ACROSS: GridPoint = [0, 1];
const PLASTER: Colour[] = [
  [238, 230, 214],
  [226, 208, 178],
  [242, 240, 234],
  [206, 178, 152],
];
const TILES: Colour[] = [
  [186, 98, 68],
  [160, 82, 62],
  [104, 110, 122],
  [200, 122, 84],
  [128, 92, 78],
];
const STEEL: Colour = [206, 212, 216];
const STONE: Colour = [214, 204, 184];
const SLATE: Colour = [92, 102, 116];

const random = seededRandom(5);
const between = (low: number, high: number) => low + (high - low) * random();
const oneOf = <T>(choices: T[]) => choices[Math.floor(random() * choices.length)]!;

function building(point: GridPoint, facing: GridPoint, block: Block): Solid {
  const stance = stanceAt(point, facing);
  return standing(stance, blockFaces(stance, block));
}

function tower(point: GridPoint, ...shape: [number, number, number, number, Colour, Colour]): Solid {
  const stance = stanceAt(point, ALONG);
  return standing(stance, towerFaces(stance, ...shape));
}

function tree(point: GridPoint, radius: number): Solid {
  const [east, north] = fromGrid(point);
  const colour = mix([48, 84, 46], [104, 128, 54], random() ** 1.5);
  const balls = Array.from({ length: 6 }, (_, index): Ball => {
    const angle = index * 1.26 + random();
    const [reach, rise] = index === 5 ? [0, 1.55] : [radius * between(0.35, 0.55), between(0.85, 1.25)];
    return {
      centre: [east + reach * Math.cos(angle), north + reach * Math.sin(angle), radius * rise],
      radius: radius * between(0.5, 0.68),
      colour: brighten(colour, 0.55 + 0.38 * rise),
    };
  });
  return { foot: [east, north], faces: [], balls };
}

function home({ min, max }: Plot): Solid[] {
  const side = Math.sign(min[1] + max[1]);
  const u = min[0] + 11;
  const house = building([u, side * between(17, 20)], random() < 0.3 ? ACROSS : ALONG, {
    length: between(11, 14.5),
    width: between(8, 9.5),
    height: between(3.8, 5.8),
    ridge: between(2.6, 3.6),
    windows: 3,
    walls: oneOf(PLASTER),
    top: oneOf(TILES),
  });
  const shed = { length: 5, width: 3.5, height: 2.2, ridge: 0.9, walls: PLASTER[3]!, top: oneOf(TILES) };
  return [
    house,
    tree([u + between(-6, 8), side * between(35, 43)], between(3, 5)),
    random() < 0.5 ? building([u + 10, side * 31], ACROSS, shed) : tree([u + 11, side * 30], 2.4),
    ...(random() < 0.6 ? [parkedCar([max[0] - 4, side * 14], ACROSS, random())] : []),
  ];
}

function landmarks(): Solid[] {
  const barn = {
    length: 30,
    width: 14,
    height: 6,
    ridge: 4.5,
    walls: [168, 62, 50] satisfies Colour,
    top: STEEL,
  };
  const depot = { length: 44, width: 19, height: 7, ridge: 2.4, windows: 5, walls: STONE };
  return [
    building([46, 45], ALONG, { ...depot, top: [132, 158, 178] }),
    ...[20, 23.2, 29.6, 32.8, 36, 42.4].map((u) => parkedCar([u, 14], ACROSS, random())),
    ...[14, 25].map((v) => tower([73, v], 14, 4.4, 14, 2.4, STEEL, STEEL)),
    building([-26, 70], ALONG, {
      length: 22,
      width: 10,
      height: 7,
      ridge: 5,
      windows: 4,
      walls: STONE,
      top: SLATE,
    }),
    tower([-41, 70], 4, 4.4, 17, 11, STONE, SLATE),
    building([-178, 172], ALONG, barn),
    building([-212, 152], ACROSS, {
      ...barn,
      length: 20,
      width: 10,
      height: 5,
      walls: PLASTER[0]!,
      top: TILES[0]!,
      windows: 4,
    }),
    ...[142, 153].map((v) => tower([-162, v], 14, 4, 11, 2.2, STEEL, STEEL)),
  ];
}

function steps(from: number, to: number, step: number): number[] {
  return Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, index) => from + index * step);
}

type Planting = [point: GridPoint, radius: number];

function plantings(plot: Plot): Planting[] {
  const { min, max, use, character } = plot;
  const rows = (step: number) =>
    steps(min[0] + 7, max[0] - 6, step).flatMap((u) =>
      steps(min[1] + 7, max[1] - 6, step).map((v): GridPoint => [u, v]),
    );
  const astray = ([u, v]: GridPoint, by: number): GridPoint => [u + between(-by, by), v + between(-by, by)];
  if (use === 'wood') return rows(9.5).map((point) => [astray(point, 4), between(4.5, 7.5)]);
  if (use === 'orchard') {
    return rows(9)
      .filter(([u, v]) => Math.abs(u + 28) > 26 || v > 88)
      .map((point) => [point, between(2.2, 2.9)]);
  }
  if (use === 'garden' || use === 'yard' || character < 0.35) return [];
  const hedge =
    character < 0.7
      ? steps(min[0], max[0], 5.5).map((u): GridPoint => [u, min[1] + 0.8])
      : steps(min[1], max[1], 5.5).map((v): GridPoint => [min[0] + 0.8, v]);
  return hedge.filter(() => random() < 0.85).map((point) => [astray(point, 0.7), 2.2 + 3.8 * random() ** 4]);
}

function trees(): Solid[] {
  const onPlots = PLOTS.flatMap((plot) => plantings(plot).filter(([point]) => plotAt(point) === plot));
  const onBanks = steps(-700, 700, 4.5)
    .filter((u) => Math.sin(u / 23) + random() > 0.35)
    .map((u): Planting => [[u, riverAt(u) + oneOf([-1, 1]) * between(13, 24)], between(3, 6.5)]);
  const hasRoom = ([point, radius]: Planting) =>
    distanceToRiver(point) > 1 && ROADS.every((road) => distanceToRoad(road, point) > radius + 1);
  return [...onPlots, ...onBanks].filter(hasRoom).map(([point, radius]) => tree(point, radius));
}

/** Everything that stands still. */
export const SCENERY: Solid[] = [
  ...PLOTS.filter(({ use }) => use === 'garden').flatMap(home),
  ...landmarks(),
  ...trees(),
];
