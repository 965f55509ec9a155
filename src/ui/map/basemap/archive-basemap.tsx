import { useEffect, useState } from 'react';
import { messageOf } from '../../../formats/problem';
import { openSource } from '../../../formats/source/open-source';
import type { TileSet } from '../../../formats/tiles/tile-set';
import type { Basemap } from '../../../store/map/basemap';
import { TileLayer } from '../tiles/tile-layer';
import { BasemapFailure } from './basemap-failure';

async function openArchive({ name, url }: Basemap): Promise<TileSet> {
  const { openPmTiles } = await import('../../../formats/tiles/pmtiles');
  return openPmTiles(await openSource({ kind: 'url', name, url: new URL(url, location.href).href }));
}

/** A PMTiles file on a server, read by Range requests. */
export function ArchiveBasemap({ basemap }: { basemap: Basemap }) {
  const [opened, setOpened] = useState<TileSet | string | null>(null);
  useEffect(
    () => void openArchive(basemap).then(setOpened, (error) => setOpened(messageOf(error))),
    [basemap],
  );
  if (typeof opened !== 'string') return opened && <TileLayer name="tiles" tiles={opened} />;
  return <BasemapFailure name={basemap.name} cause={opened} />;
}
