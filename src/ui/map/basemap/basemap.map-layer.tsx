import { useEffect } from 'react';
import { type Basemap, loadBasemapConfig, useBasemap } from '../../../store/map/basemap';
import type { LayerSlot } from '../../slots';
import { MERCATOR } from '../view/chart';
import { LayerOrderContext, useChart } from '../map-context';
import { MapNote } from '../layers/map-note';
import { ArchiveBasemap } from './archive-basemap';
import { BasemapFailure } from './basemap-failure';
import { basemapFault } from './basemap-url';
import { RasterBasemap, StyleBasemap } from './server-layers';
import { WorldLayer } from './world-layer';

function OverWorld({ basemap, fault }: { basemap: Basemap; fault: string | null }) {
  if (fault) return <BasemapFailure name={basemap.name} cause={fault} />;
  return basemap.type === 'pmtiles' ? (
    <ArchiveBasemap basemap={basemap} />
  ) : (
    <RasterBasemap basemap={basemap} />
  );
}

function BasemapLayer() {
  const basemap = useBasemap();
  const chart = useChart();
  useEffect(() => void loadBasemapConfig(), []);
  if (chart !== MERCATOR) return <MapNote>Polar view. Basemaps do not reach this close to the pole.</MapNote>;
  const key = JSON.stringify(basemap);
  const fault = basemap && basemapFault(basemap, location.href);
  if (basemap?.type === 'style' && !fault) return <StyleBasemap key={key} basemap={basemap} />;
  return (
    <>
      <WorldLayer />
      <LayerOrderContext value={1}>
        {basemap && <OverWorld key={key} basemap={basemap} fault={fault} />}
      </LayerOrderContext>
    </>
  );
}

export default {
  id: 'basemap',
  label: 'Basemap',
  order: 0,
  visibility: 'always',
  Component: BasemapLayer,
} satisfies LayerSlot;
