import type { ErrorEvent } from 'maplibre-gl';
import { useEffect, useState } from 'react';
import type { Basemap } from '../../../store/basemap';
import { useMap } from '../map-context';
import { MapNote } from '../map-note';
import { BLANK_STYLE, PICTURE_STYLE, sourceId } from '../style-stack';
import { useSourceLayer } from '../use-style-layer';
import { rasterSource } from './basemap-url';
import { Credit } from './credit';
import { WorldLayer } from './world-layer';

function causeOf(error: ErrorEvent['error']): string {
  const status = 'status' in error ? error.status : undefined;
  if (status === 0) return 'its server cannot be reached, or does not allow this site (CORS)';
  return status ? `its server answered ${String(status)}` : error.message;
}

export function BasemapFailure({ name, cause }: { name: string; cause: string }) {
  return (
    <MapNote>
      {name} is not loading: {cause.replace(/\.$/, '')}. Check its address, or choose another basemap.
    </MapNote>
  );
}

/** Lies over the world outline, which shows wherever tiles are missing. */
export function RasterBasemap({ basemap }: { basemap: Basemap }) {
  const { libre } = useMap();
  const [cause, setCause] = useState<string | null>(null);
  useSourceLayer('tiles', rasterSource(basemap, location.href), [PICTURE_STYLE]);
  useEffect(() => {
    const isOurs = (event: object) => 'sourceId' in event && event.sourceId === sourceId('tiles');
    let anyLoaded = false;
    const subscriptions = [
      libre.on('error', (event) => isOurs(event) && setCause(causeOf(event.error))),
      libre.on('sourcedata', (event) => {
        if (!isOurs(event) || event.tile?.state !== 'loaded') return;
        anyLoaded = true;
        setCause(null);
      }),
      // MapLibre passes over a 404 in silence, since servers use it for tiles that are merely empty.
      libre.on(
        'idle',
        () => anyLoaded || setCause((known) => known ?? 'its server has no tiles for this view'),
      ),
    ];
    return () => subscriptions.forEach((subscription) => subscription.unsubscribe());
  }, [libre]);
  return (
    <>
      <Credit html={basemap.attribution} />
      {cause && <BasemapFailure name={basemap.name} cause={cause} />}
    </>
  );
}

/** A whole MapLibre style, which takes the place of the world outline unless it fails. */
export function StyleBasemap({ basemap }: { basemap: Basemap }) {
  const { libre, styles } = useMap();
  const [failure, setFailure] = useState<{ cause: string; total: boolean } | null>(null);
  const [credits, setCredits] = useState('');
  useEffect(() => {
    let loaded = false;
    const subscriptions = [
      libre.on('style.load', () => (loaded = true)),
      libre.on('idle', () => {
        const sources = Object.keys(libre.getStyle().sources).map((id) => libre.getSource(id)?.attribution);
        setCredits([...new Set(sources)].filter(Boolean).join(', '));
      }),
      libre.on('error', ({ error }) => {
        const total = !loaded;
        setFailure((known) => known ?? { cause: causeOf(error), total });
        if (total) queueMicrotask(() => styles.setBaseStyle(BLANK_STYLE));
      }),
    ];
    styles.setBaseStyle(new URL(basemap.url, location.href).href);
    return () => {
      subscriptions.forEach((subscription) => subscription.unsubscribe());
      styles.setBaseStyle(BLANK_STYLE);
    };
  }, [libre, styles, basemap.url]);
  return (
    <>
      <Credit html={basemap.attribution ?? credits} />
      {failure && <BasemapFailure name={basemap.name} cause={failure.cause} />}
      {failure?.total && <WorldLayer />}
    </>
  );
}
