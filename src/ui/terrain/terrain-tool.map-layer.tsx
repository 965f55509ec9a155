import { FolderOpen, LocateFixed, Mountain, Trash2 } from 'lucide-react';
import type { ElevationTile } from '../../geo/elevation-model';
import { showOnMap } from '../../store/map/map';
import { usePlayhead } from '../../store/playhead';
import { setTerrainInUse, setTiles, useTerrain } from '../../store/map/terrain';
import { chooseFiles } from '../app/file-input';
import { useFormats } from '../format/formats';
import { formatCount } from '../format/numbers';
import { Button, IconButton } from '../kit/button';
import { Hint, Row } from '../kit/panel';
import { Switch } from '../kit/switch';
import { MapNote } from '../map/layers/map-note';
import { MapTool } from '../map/layers/map-tool';
import type { LayerSlot } from '../slots';
import styles from './terrain.module.css';

function TileRow({ tile }: { tile: ElevationTile }) {
  const { height, distance } = useFormats();
  const { name, spacing, lowest, highest, voids, corners, raster } = tile;
  const remove = () => setTiles((open) => open.filter((other) => other !== tile));
  return (
    <li>
      <Row>
        <strong title={name}>{name}</strong>
        <IconButton
          size="small"
          icon={LocateFixed}
          label={`Show ${name}`}
          onClick={() => showOnMap(corners)}
        />
        <IconButton size="small" icon={Trash2} label={`Remove ${name}`} onClick={remove} />
      </Row>
      <Hint>
        {height(lowest)} to {height(highest)} above{' '}
        {raster.datum === 'ellipsoid' ? 'the ellipsoid' : 'sea level'}, posts {distance(spacing)} apart,{' '}
        {formatCount(voids, 'void')}
      </Hint>
    </li>
  );
}

function TerrainControls() {
  const { tiles, terrain } = useTerrain();
  return (
    <>
      {tiles.length === 0 ? (
        <Hint>
          The ground is taken as level. Drop DTED, SRTM .hgt or GeoTIFF elevation, and positions follow the
          hills.
        </Hint>
      ) : (
        <>
          <Switch
            label="Use for footprints and positions"
            checked={terrain !== null}
            onChange={setTerrainInUse}
          />
          <ul className={styles.tiles}>
            {tiles.map((tile) => (
              <TileRow key={`${tile.name} ${tile.corners.join()}`} tile={tile} />
            ))}
          </ul>
        </>
      )}
      <Button icon={FolderOpen} onClick={() => chooseFiles()}>
        Open elevation files
      </Button>
    </>
  );
}

function UnusedTerrainNote() {
  const terrain = useTerrain((state) => state.terrain);
  const reason = usePlayhead(({ state }) => {
    const center = state?.geometry?.terrain ? null : state?.geometry?.center;
    if (!terrain || !center) return null;
    return Number.isNaN(terrain.heightAt(...center))
      ? 'it has no heights here'
      : 'this frame gives no lines of sight that meet it from above';
  });
  return reason && <MapNote>Terrain is not used: {reason}.</MapNote>;
}

function TerrainTool() {
  return (
    <>
      <MapTool icon={Mountain} title="Terrain" width={300}>
        <TerrainControls />
      </MapTool>
      <UnusedTerrainNote />
    </>
  );
}

export default {
  id: 'terrain-tool',
  label: 'Terrain',
  order: 92,
  visibility: 'always',
  Component: TerrainTool,
} satisfies LayerSlot;
