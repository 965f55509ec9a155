import { create } from 'zustand';
import type { ElevationTile } from '../../geo/elevation-model';
import type { Terrain } from '../../geo/terrain';

interface TerrainState {
  tiles: ElevationTile[];
  /** The tiles as one surface, whether or not it is in use. */
  surface: Terrain | null;
  /** What rays meet: the surface, or null while it is switched off. */
  terrain: Terrain | null;
}

export const useTerrain = create<TerrainState>(() => ({ tiles: [], surface: null, terrain: null }));

export function setTerrainInUse(inUse: boolean): void {
  useTerrain.setState(({ surface }) => ({ terrain: inUse ? surface : null }));
}

/** Replaces the open tiles, and puts them to use. */
export async function setTiles(choose: (open: ElevationTile[]) => ElevationTile[]): Promise<void> {
  const [{ joinTiles }, geoid] = await Promise.all([
    import('../../geo/elevation-model'),
    import('../../geo/geoid').then(({ loadGeoid }) => loadGeoid()),
  ]);
  const tiles = choose(useTerrain.getState().tiles);
  const surface = tiles.length > 0 ? joinTiles(tiles, geoid) : null;
  useTerrain.setState({ tiles, surface, terrain: surface });
}
