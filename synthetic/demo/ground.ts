import { hash } from '../random';
import {
  distanceToRiver,
  distanceToRoad,
  plotAt,
  PLOTS,
  ROADS,
  toGrid,
  type GridPoint,
  type Plot,
  type Road,
  type Use,
} from './layout';
import { brighten, clamp, mix, Raster, type Colour, type Pixel } from './raster';
import { SCENERY } from './scenery';
import { shadowOf } from './solids';

export const METRES_PER_TEXEL = 0.35;
export const TEXELS = 3200;
export const SHADE: Colour = [16, 26, 40];
export const SHADE_OPACITY = 0.52;

/** Two colours that patches vary between, and the spacing and contrast of rows. */
const SURFACES: Record<Use, [Colour, Colour, number, number]> = {
  wheat: [[206, 176, 104], [184, 158, 88], 4, 0.02],
  stubble: [[212, 194, 142], [188, 168, 116], 6, 0.05],
  ploughed: [[142, 110, 82], [112, 88, 68], 3.6, 0.05],
  maize: [[80, 118, 58], [102, 132, 62], 3.6, 0.05],
  beans: [[122, 152, 74], [146, 160, 84], 4.5, 0.04],
  rapeseed: [[200, 186, 92], [168, 170, 82], 4, 0.015],
  pasture: [[104, 140, 72], [136, 154, 84], 9, 0],
  wood: [[52, 76, 44], [70, 92, 50], 9, 0],
  orchard: [[112, 144, 72], [132, 152, 82], 9, 0.04],
  garden: [[98, 140, 70], [128, 152, 80], 4, 0.015],
  yard: [[176, 170, 158], [152, 148, 140], 9, 0],
};
const VERGE: Colour = [112, 134, 74];
const GRAVEL: Colour = [198, 182, 150];

const ease = (share: number) => share * share * (3 - 2 * share);

/** Smooth, from 0 to 1, with features about `size` metres across. */
function patches(point: GridPoint, size: number): number {
  const x = Math.floor(point[0] / size);
  const y = Math.floor(point[1] / size);
  const s = ease(point[0] / size - x);
  const t = ease(point[1] / size - y);
  const near = hash(x, y) * (1 - s) + hash(x + 1, y) * s;
  return near * (1 - t) + (hash(x, y + 1) * (1 - s) + hash(x + 1, y + 1) * s) * t;
}

/** 1 where `distance` is negative, fading to 0 over `softness` metres. */
const within = (distance: number, softness = 0.5) => clamp(0.5 - distance / softness);
const fromMultiple = (value: number, period: number) => Math.abs(value - period * Math.round(value / period));

function plotColour({ min, max, use, character }: Plot, point: GridPoint, mottle: number): Colour {
  const [u, v] = point;
  const [light, dark, spacing, contrast] = SURFACES[use];
  const across = max[0] - min[0] > max[1] - min[1] ? v - min[1] : u - min[0];
  const fromEdge = Math.min(u - min[0], max[0] - u, v - min[1], max[1] - v);
  const rows = contrast * Math.sin((2 * Math.PI * (fromEdge < 8 ? fromEdge : across)) / spacing);
  const isSprayed = use === 'wheat' || use === 'rapeseed' || use === 'beans';
  const tramlines = isSprayed && fromEdge > 7 ? 0.11 * within(fromMultiple(across, 16) - 0.6, 1.2) : 0;
  const colour = brighten(mix(light, dark, mottle), 0.93 + 0.14 * character + rows - tramlines);
  if (use !== 'garden') return mix(colour, brighten(VERGE, 0.75 + 0.3 * mottle), within(fromEdge - 1.6, 1.4));
  const drive = within(Math.max(Math.abs(max[0] - 4 - u) - 1.7, Math.abs(v) - 22));
  return mix(mix(colour, [58, 88, 50], within(fromEdge - 0.7)), GRAVEL, drive);
}

function withRiver(land: Colour, point: GridPoint, mottle: number): Colour {
  const distance = distanceToRiver(point);
  if (distance > 30) return land;
  const meadow = mix(land, mix([92, 132, 68], [132, 152, 80], mottle), within(distance - 19, 1.5));
  const bank = mix(meadow, [168, 160, 120], within(distance - 3 * mottle + 0.6, 1.5));
  return mix(
    bank,
    mix([96, 132, 122], [46, 88, 108], clamp(-distance / 6 + 0.3 * mottle - 0.15)),
    within(distance),
  );
}

function withRoad(land: Colour, road: Road, point: GridPoint, mottle: number): Colour {
  const distance = distanceToRoad(road, point);
  if (distance > 4) return land;
  const fromMiddle = distance + road.width / 2;
  const onBridge = distanceToRiver(point) < 4;
  if (!road.paved && !onBridge) {
    const track = mix(GRAVEL, VERGE, 0.45 * within(fromMiddle - 0.4, 1));
    return mix(land, brighten(track, 0.9 + 0.15 * mottle), within(distance, 1.2));
  }
  const meetsAnother = ROADS.some(
    (other) => other !== road && other.paved && distanceToRoad(other, point) < 0,
  );
  const shoulder = meetsAnother
    ? land
    : mix(land, onBridge ? [226, 222, 210] : [168, 162, 140], within(distance - 1.1));
  const dash = within(fromMiddle - 0.16) * within(fromMultiple(point[road.axis], 10) - 2.2);
  const asphalt = mix(brighten([92, 94, 98], 0.92 + 0.16 * mottle), [232, 230, 218], meetsAnother ? 0 : dash);
  return mix(shoulder, asphalt, within(distance));
}

function paintLand(raster: Raster): void {
  const TILE = 32;
  const pointAt = (x: number, y: number) =>
    toGrid([(x + 0.5 - TEXELS / 2) * METRES_PER_TEXEL, (y + 0.5 - TEXELS / 2) * METRES_PER_TEXEL]);
  for (let tile = 0; tile < (TEXELS / TILE) ** 2; tile++) {
    const [left, top] = [(tile * TILE) % TEXELS, Math.floor((tile * TILE) / TEXELS) * TILE];
    const [u, v] = pointAt(left, top);
    const near = PLOTS.filter(
      ({ min, max }) => u > min[0] - 25 && u < max[0] + 25 && v > min[1] - 25 && v < max[1] + 25,
    );
    const roads = ROADS.filter((road) => distanceToRoad(road, [u, v]) < 30);
    for (let i = 0; i < TILE * TILE; i++) {
      const [x, y] = [left + (i % TILE), top + Math.floor(i / TILE)];
      raster.blend(y * TEXELS + x, colourAt(pointAt(x, y), near, roads), 1);
    }
  }
}

function colourAt(point: GridPoint, plots: Plot[], roads: Road[]): Colour {
  const mottle = 0.55 * patches(point, 41) + 0.3 * patches(point, 13) + 0.15 * patches(point, 3.7);
  const plot = plotAt(point, plots);
  const land = withRiver(plot ? plotColour(plot, point, clamp(1.7 * mottle - 0.35)) : VERGE, point, mottle);
  return roads.reduce((colour, road) => withRoad(colour, road, point, mottle), land);
}

function paintShadows(raster: Raster): void {
  const shadow = new Float32Array(TEXELS * TEXELS);
  const darken = (index: number, cover: number) => (shadow[index] = Math.min(1, shadow[index]! + cover));
  const texelOf = ([east, north]: Pixel): Pixel => [
    east / METRES_PER_TEXEL + TEXELS / 2,
    north / METRES_PER_TEXEL + TEXELS / 2,
  ];
  for (const { faces, balls } of SCENERY) {
    for (const { corners } of faces) raster.polygon(corners.map(shadowOf).map(texelOf), darken);
    for (const {
      centre: [east, north, up],
      radius,
    } of balls) {
      const [near, far] = [-0.6, 0.4].map((share) => texelOf(shadowOf([east, north, up + share * radius])));
      raster.stroke(near!, far!, radius / METRES_PER_TEXEL, darken);
    }
  }
  shadow.forEach((cover, index) => cover > 0 && raster.blend(index, SHADE, cover * SHADE_OPACITY));
}

/** The ground from above, with the crossroads in the middle. Rows run from south to north. */
export function paintGround(): Raster {
  const raster = new Raster(TEXELS, TEXELS);
  paintLand(raster);
  paintShadows(raster);
  return raster;
}
