import { FolderOpen, Link, Map as MapIcon, Trash2 } from 'lucide-react';
import { useState } from 'react';
import {
  type Basemap,
  chooseBasemap,
  forgetOwnBasemap,
  useBasemap,
  useBasemapChoice,
  useBasemapConfig,
} from '../../../store/map/basemap';
import { chooseFiles } from '../../app/file-input';
import { Button } from '../../kit/button';
import { Menu, MenuChoice, MenuItem, MenuSeparator } from '../../kit/menu';
import styles from '../map.module.css';
import { OwnBasemapDialog } from './own-basemap-dialog';
import { PUBLIC_BASEMAPS } from './public-basemaps';

const BUNDLED = { value: 'bundled', label: 'World outline', hint: 'Built in; asks no server' };

const keyOf = (basemap: Basemap) => `${basemap.name} ${basemap.url}`;

function Choices({ label, basemaps, bundled }: { label: string; basemaps: Basemap[]; bundled?: boolean }) {
  const current = useBasemap();
  const options = basemaps.map((basemap) => ({ value: keyOf(basemap), label: basemap.name }));
  return (
    <MenuChoice
      label={label}
      value={current ? keyOf(current) : BUNDLED.value}
      options={bundled ? [BUNDLED, ...options] : options}
      onChange={(key) => chooseBasemap(basemaps.find((basemap) => keyOf(basemap) === key) ?? null)}
    />
  );
}

export function BasemapPicker() {
  const current = useBasemap();
  const own = useBasemapChoice((choice) => choice.own);
  const { basemap: preset, basemaps: offered, publicBasemaps } = useBasemapConfig();
  const [adding, setAdding] = useState(false);
  const trigger = (
    <Button variant="quiet" icon={MapIcon} aria-label={current ? `Basemap: ${current.name}` : undefined}>
      <span className={styles.basemapName}>{current?.name ?? 'Basemap'}</span>
    </Button>
  );
  return (
    <>
      <Menu trigger={trigger} align="start">
        <Choices label="Basemap" basemaps={[...(preset ? [preset] : []), ...offered, ...own]} bundled />
        {publicBasemaps && (
          <Choices label="Online: the server sees where you look" basemaps={PUBLIC_BASEMAPS} />
        )}
        <MenuSeparator />
        <MenuItem icon={Link} hint="XYZ, WMS, style or PMTiles address" onSelect={() => setAdding(true)}>
          Your own map server…
        </MenuItem>
        <MenuItem icon={FolderOpen} hint="PMTiles, GeoTIFF, GeoJSON, KML, KMZ or GPX" onSelect={chooseFiles}>
          Your own map file…
        </MenuItem>
        {current && own.some((basemap) => keyOf(basemap) === keyOf(current)) && (
          <MenuItem icon={Trash2} onSelect={() => forgetOwnBasemap(current)}>
            Forget {current.name}
          </MenuItem>
        )}
      </Menu>
      {adding && <OwnBasemapDialog onClose={() => setAdding(false)} />}
    </>
  );
}
