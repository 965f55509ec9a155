import type { Geoid } from './geoid';
import type { Georeference } from './georeference';
import type { LonLat } from './position';
import type { Terrain } from './terrain';
import { groundDistance } from './wgs84';

export interface HeightRaster {
  width: number;
  height: number;
  /** Metres, row by row from the top; NaN in a void. */
  heights: Float32Array;
  datum: 'sea-level' | 'ellipsoid';
}

/** The geoid strays less than this from its values at the corners of a tile a few degrees wide. */
const GEOID_MARGIN = 15;
const GEOID_RANGE = [-107, 86];
const WIDEST_SMALL_TILE = 500_000;

/** One file of elevation. */
export class ElevationTile {
  /** From the upper left, clockwise. */
  readonly corners: LonLat[];
  /** Metres between posts. */
  readonly spacing: number;
  /** In the file's own datum. */
  readonly lowest: number = Infinity;
  readonly highest: number = -Infinity;
  readonly voids: number = 0;

  constructor(
    readonly name: string,
    readonly raster: HeightRaster,
    private readonly georeference: Georeference,
  ) {
    const { width, height, heights } = raster;
    const at = georeference.toLonLat;
    this.corners = [at(0, 0), at(width, 0), at(width, height), at(0, height)];
    this.spacing = groundDistance(at(width / 2, height / 2), at(width / 2, height / 2 + 1));
    let [lowest, highest, voids] = [Infinity, -Infinity, 0];
    for (let i = 0; i < heights.length; i++) {
      const value = heights[i]!;
      if (value < lowest) lowest = value;
      if (value > highest) highest = value;
      if (Number.isNaN(value)) voids++;
    }
    [this.lowest, this.highest, this.voids] = [lowest, highest, voids];
  }

  /** Bilinear, in the file's own datum. `reach` is how many posts past the outer ones still count. */
  sample(lon: number, lat: number, reach: number): number {
    const { width, height, heights } = this.raster;
    const [column, row] = this.georeference.toPixel([lon, lat]);
    const x = Math.min(Math.max(column - 0.5, 0), width - 1);
    const y = Math.min(Math.max(row - 0.5, 0), height - 1);
    if (!(Math.abs(column - 0.5 - x) <= reach && Math.abs(row - 0.5 - y) <= reach)) return NaN;
    const left = Math.min(Math.floor(x), width - 2);
    const top = Math.min(Math.floor(y), height - 2);

    let [sum, weights] = [0, 0];
    for (let post = 0; post < 4; post++) {
      const [across, down] = [left + (post & 1), top + (post >> 1)];
      const value = heights[down * width + across]!;
      if (Number.isNaN(value)) continue;
      const weight = (1 - Math.abs(x - across)) * (1 - Math.abs(y - down));
      sum += value * weight;
      weights += weight;
    }
    return weights >= 0.5 ? sum / weights : NaN;
  }
}

/** The least and most that must be added to a tile's heights to reach the ellipsoid. */
function datumShifts({ raster, corners }: ElevationTile, geoid: Geoid): number[] {
  if (raster.datum === 'ellipsoid') return [0];
  const isSmall = Math.abs(corners[1]![0] - corners[0]![0]) < 90;
  if (!isSmall || groundDistance(corners[0]!, corners[2]!) > WIDEST_SMALL_TILE) return GEOID_RANGE;
  const shifts = corners.map(([lon, lat]) => geoid.separation(lon, Math.max(-90, Math.min(90, lat))));
  return [Math.min(...shifts) - GEOID_MARGIN, Math.max(...shifts) + GEOID_MARGIN];
}

/** Tiles as one surface. The finest that has data at a place gives its height. */
export function joinTiles(tiles: readonly ElevationTile[], geoid: Geoid): Terrain {
  const finestFirst = tiles.toSorted((a, b) => a.spacing - b.spacing);
  const extremes = tiles.flatMap((tile) =>
    datumShifts(tile, geoid).flatMap((shift) => [tile.lowest + shift, tile.highest + shift]),
  );
  const heightWithin = (lon: number, lat: number, reach: number) => {
    for (const tile of finestFirst) {
      const height = tile.sample(lon, lat, reach);
      if (Number.isNaN(height)) continue;
      return tile.raster.datum === 'ellipsoid' ? height : height + geoid.separation(lon, lat);
    }
    return NaN;
  };
  return {
    heightAt(lon, lat) {
      const between = heightWithin(lon, lat, 0);
      // Tiles of pixels leave a seam of one post between their outer posts.
      return Number.isNaN(between) ? heightWithin(lon, lat, 0.5) : between;
    },
    lowest: Math.min(...extremes),
    highest: Math.max(...extremes),
    spacing: finestFirst[0]!.spacing,
  };
}
