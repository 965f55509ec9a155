import { describe, expect, it } from 'vitest';
import { groundPoint, metresBetween } from '../../../synthetic/camera';
import { poseOnly } from '../../../synthetic/flight';
import { solvedFlight } from '../../../synthetic/solved-flight';
import { ElevationTile, joinTiles } from '../../geo/elevation-model';
import { loadGeoid } from '../../geo/geoid';
import { georeference } from '../../geo/georeference';
import { isMasked, onTerrain } from './on-terrain';
import { outlineOf } from './outline';
import { projectionOf } from './projection';

const [WEST, NORTH, STEP, SIZE] = [-105.12, 39.78, 0.0002, 500];
const geoid = await loadGeoid();

/** Rolling hills on a slope, in metres above sea level. */
const hills = (lon, lat) => 1750 - 4000 * (lon + 105.07) + 30 * Math.sin(lon * 500) * Math.cos(lat * 700);

function terrainOf(surface) {
  const placed = georeference({ epsg: 4326, transform: [WEST, STEP, 0, NORTH, 0, -STEP] }, SIZE);
  const heights = new Float32Array(SIZE * SIZE).map((_, i) =>
    surface(...placed.toLonLat((i % SIZE) + 0.5, Math.floor(i / SIZE) + 0.5)),
  );
  return joinTiles(
    [new ElevationTile('test', { width: SIZE, height: SIZE, heights, datum: 'sea-level' }, placed)],
    geoid,
  );
}

/** By the independent camera and the surface's own formula: the height at which the two agree. */
function truePoint(pose, u, v) {
  let [low, high] = [1000, 3000];
  while (high - low > 0.001) {
    const [lon, lat, height] = groundPoint(pose, u, v, (low + high) / 2);
    if (height > hills(lon, lat) + geoid.separation(lon, lat)) high = height;
    else low = height;
  }
  return groundPoint(pose, u, v, low);
}

describe.each([
  ['the pose', poseOnly],
  ['corners reported on level ground', undefined],
  ['good corners beside bad angles', (items) => items.set(5, 30)],
])('given %s', (_, items) => {
  it('rays meet a known surface to within 1 m, and come back', async () => {
    const { truth, geometries } = await solvedFlight({ items });
    const projection = projectionOf(onTerrain(geometries[0], terrainOf(hills)));
    for (let i = 0; i < 25; i++) {
      const point = [(i % 5) / 4, Math.floor(i / 5) / 4];
      const expected = truePoint(truth[0].pose, ...point);
      expect(projection.toGround(...point).basis).toBe('terrain');
      expect(metresBetween(projection.toGround(...point).position, expected)).toBeLessThan(1);
      expect(projection.toPicture(expected)).toEqual(point.map((value) => expect.closeTo(value, 2)));
    }
  });
});

it("bends the footprint's edges over the hills", async () => {
  const { truth, geometries } = await solvedFlight({ items: poseOnly });
  const { topEdge } = outlineOf(onTerrain(geometries[0], terrainOf(hills)));
  expect(topEdge.length).toBeGreaterThan(20);
  topEdge.forEach((point, i) =>
    expect(metresBetween(point, truePoint(truth[0].pose, i / (topEdge.length - 1), 0))).toBeLessThan(1),
  );
});

it('stops at a ridge in front, and knows what lies behind it', async () => {
  const { truth, geometries } = await solvedFlight({ items: poseOnly });
  const ridgeLon = truth[0].center[0] + 0.004;
  const ridge = (lon) => 1617 + Math.max(0, 500 - Math.abs(lon - ridgeLon) * 250_000);
  const geometry = onTerrain(geometries[0], terrainOf(ridge));
  expect(geometry.center[0]).toBeGreaterThan(ridgeLon);
  expect(isMasked(geometry, truth[0].center)).toBe(true);
  expect(isMasked(geometry, geometry.center)).toBe(false);
});

it('falls back on level ground in a void, and says so', async () => {
  const { truth, geometries } = await solvedFlight({ items: poseOnly });
  const hit = truePoint(truth[0].pose, 0.5, 0.5);
  const holed = (lon, lat) => (metresBetween([lon, lat], hit) < 80 ? NaN : hills(lon, lat));
  const projection = projectionOf(onTerrain(geometries[0], terrainOf(holed)));
  expect(projection.toGround(0.5, 0.5).basis).toBe('pose');
  expect(projection.toGround(0, 0).basis).toBe('terrain');
});

it('leaves a view of other ground as it is', async () => {
  const [geometry] = (await solvedFlight({ origin: [10, 50] })).geometries;
  expect(onTerrain(geometry, terrainOf(hills))).toBe(geometry);
});
