import type { ErrorEvent, MapLibreMap, StyleSpecification, Subscription } from 'maplibre-gl';
import { useEffect, useState } from 'react';
import { messageOf } from '../../../formats/problem';
import type { Basemap } from '../../../store/map/basemap';
import { useMap } from '../map-context';
import { BLANK_STYLE, PICTURE_STYLE, sourceId } from '../layers/style-stack';
import { useSourceLayer } from '../layers/use-style-layer';
import { BasemapFailure } from './basemap-failure';
import { rasterSource } from './basemap-url';
import { Credit } from './credit';
import { fetchStyle } from './style-url';
import { WorldLayer } from './world-layer';

function causeOf(error: ErrorEvent['error']): string {
  const status = 'status' in error ? error.status : undefined;
  if (status === 0) return 'Its server cannot be reached, or does not allow this site (CORS).';
  return status ? `Its server answered HTTP ${String(status)}. Check the address.` : error.message;
}

function creditsOf(libre: MapLibreMap): string {
  const credits = Object.keys(libre.getStyle().sources).map((id) => libre.getSource(id)?.attribution);
  return [...new Set(credits)].filter(Boolean).join(', ');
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
        () =>
          anyLoaded ||
          setCause((known) => known ?? 'Its server has no tiles for this view. Check the address.'),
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

/** A whole MapLibre style, which takes the place of the world outline once it has loaded. */
export function StyleBasemap({ basemap: { name, url, attribution } }: { basemap: Basemap }) {
  const { libre, styles } = useMap();
  const [isLoaded, setLoaded] = useState(false);
  const [failure, setFailure] = useState<string | null>(null);
  const [credits, setCredits] = useState('');
  useEffect(() => {
    const abort = new AbortController();
    const subscriptions: Subscription[] = [];
    const show = (style: StyleSpecification) => {
      let isPending = true;
      subscriptions.push(
        libre.on('style.load', () => {
          if (isPending) setLoaded(true);
          isPending = false;
        }),
        libre.on('idle', () => setCredits(creditsOf(libre))),
        libre.on('error', ({ error }) => {
          setFailure((known) => known ?? causeOf(error));
          // A style that is not valid never loads, and would leave the map without its layers.
          if (isPending) queueMicrotask(() => styles.setBaseStyle(BLANK_STYLE));
          isPending = false;
        }),
      );
      styles.setBaseStyle(style);
    };
    fetchStyle(new URL(url, location.href).href, abort.signal).then(
      (style) => abort.signal.aborted || show(style),
      (error) => abort.signal.aborted || setFailure(messageOf(error)),
    );
    return () => {
      abort.abort();
      subscriptions.forEach((subscription) => subscription.unsubscribe());
      if (subscriptions.length > 0) styles.setBaseStyle(BLANK_STYLE);
    };
  }, [libre, styles, url]);
  return (
    <>
      {isLoaded ? <Credit html={attribution ?? credits} /> : <WorldLayer />}
      {failure && <BasemapFailure name={name} cause={failure} />}
    </>
  );
}
