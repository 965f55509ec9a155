// DTED, SRTM and GeoTIFF elevation, from the file to a ray that meets it.
import { zipSync } from 'fflate';
import { isElevation, readElevation } from '../../src/formats/terrain/read-elevation';
import { ElevationTile, joinTiles } from '../../src/geo/elevation-model';
import { rayToTerrain } from '../../src/geo/terrain';
import { localAxes, toEcef } from '../../src/geo/wgs84';
import { placeOrRefuse } from '../../src/mission/imagery/placed';
import { dtedFile, geoTiffFile, hgtFile, type Surface } from '../../synthetic/elevation';
import type { FuzzTarget } from '../target';

const slope: Surface = (lon, lat) => 2400 * (lon + 106) + 1200 * (lat - 39);
const RASTER = { west: -106, north: 40, step: 0.1, size: 10 };

export const target: FuzzTarget = {
  seeds: () => [
    dtedFile(-106, 39, slope),
    zipSync({ 'N39W106.hgt': hgtFile(-106, 39, () => 100) }),
    geoTiffFile(RASTER, slope),
    geoTiffFile({ ...RASTER, Samples: Uint16Array, tags: { GDAL_NODATA: '0' } }, slope),
  ],

  async read(bytes) {
    const file = {
      name: 'N39W106.hgt',
      size: bytes.length,
      head: bytes,
      blob: async () => new Blob([bytes]),
    };
    if (!(await isElevation(file))) return;
    const grid = await readElevation(file);
    const tile = new ElevationTile(file.name, grid, placeOrRefuse(grid.placement, grid.width));
    const [north, , down] = localAxes([-105.5, 39.5]);
    const terrain = joinTiles([tile], { separation: () => 0 });
    for (const direction of [north, down]) rayToTerrain(toEcef([-105.5, 39.5, 3000]), direction, terrain);
  },
};
