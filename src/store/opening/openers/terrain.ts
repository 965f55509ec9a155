import { LIMITS } from '../../../formats/limits';
import { InputError, messageOf } from '../../../formats/problem';
import { isElevation, readElevation } from '../../../formats/terrain/read-elevation';
import { ElevationTile } from '../../../geo/elevation-model';
import { placeOrRefuse } from '../../../mission/imagery/placed';
import { notify } from '../../notices';
import type { Candidate, Opener } from '../opener';
import { useRecording } from '../../recording';
import { setTiles, useTerrain } from '../../map/terrain';

function checkRoomFor(tile: ElevationTile): void {
  const others = useTerrain.getState().tiles.filter((other) => !isSameTile(other, tile));
  const posts = [...others, tile].reduce((sum, { raster }) => sum + raster.heights.length, 0);
  if (posts > LIMITS.terrainPosts) {
    throw new InputError(
      `The open terrain would pass the limit of ${LIMITS.terrainPosts / 1e6} million posts. Remove a tile under Terrain on the map.`,
    );
  }
}

/** Levels of DTED reuse file names from one folder to the next, so the place must match too. */
function isSameTile(a: ElevationTile, b: ElevationTile): boolean {
  return a.name === b.name && String(a.corners) === String(b.corners);
}

async function openTile(candidate: Candidate): Promise<void> {
  const grid = await readElevation(candidate);
  const tile = new ElevationTile(candidate.name, grid, placeOrRefuse(grid.placement, grid.width));
  if (tile.voids === grid.heights.length) {
    throw new InputError(['It holds no heights.', ...grid.warnings].join(' '));
  }
  checkRoomFor(tile);
  await setTiles((open) => [...open.filter((other) => !isSameTile(other, tile)), tile]);
  if (useRecording.getState().status === 'empty')
    notify('info', 'The terrain is open. Now open a recording.');
  if (grid.warnings.length > 0) notify('warning', `${candidate.name}: ${grid.warnings.join(' ')}`);
}

const terrainOpener: Opener = {
  // Before imagery, which takes any GeoTIFF that is not elevation.
  order: 5,
  recognises: isElevation,
  async open(candidates) {
    for (const candidate of candidates) {
      await openTile(candidate).catch((error: unknown) =>
        notify('error', `${candidate.name} cannot be used as terrain. ${messageOf(error)}`),
      );
    }
  },
};

export default terrainOpener;
