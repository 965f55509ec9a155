import { useEffect, useState } from 'react';
import { useStore } from 'zustand';
import atlasUrl from 'world-atlas/countries-50m.json?url';
import { messageOf } from '../../../formats/problem';
import { notify } from '../../../store/notices';
import { type MapColors, useMapColors } from '../../drawing/colors';
import { useMap } from '../map-context';
import { type LayerStyle, onlyGeometry } from '../layers/style-stack';
import { labelStyle, useSourceLayer } from '../layers/use-style-layer';
import { worldFeatures } from './world';

/** The outline is good to a few kilometres. Closer in it would put streets in the sea, so it fades to land. */
const FADES_FROM_ZOOM = 8;
const GONE_AT_ZOOM = 10;

/** A map that has just started is on its way to a flight. */
const SETTLE_MILLISECONDS = 300;

let loaded: GeoJSON.FeatureCollection | null = null;

async function loadWorld(): Promise<GeoJSON.FeatureCollection | null> {
  try {
    loaded ??= worldFeatures(await (await fetch(atlasUrl)).json());
  } catch (error) {
    notify(
      'warning',
      `The world outline did not load (${messageOf(error)}). Check the connection to this site.`,
    );
  }
  return loaded;
}

/** Until it would be seen MapLibre has nothing to draw, which spares the opening of a flight its shaders too. */
function useWorld(): GeoJSON.FeatureCollection | null {
  const inSight = useStore(useMap().views, ({ zoom }) => zoom < GONE_AT_ZOOM);
  const [world, setWorld] = useState<GeoJSON.FeatureCollection | null>(null);
  useEffect(() => {
    if (!inSight) return;
    const timer = setTimeout(() => loadWorld().then(setWorld), SETTLE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [inSight]);
  return world;
}

function worldLayers(colors: MapColors): LayerStyle[] {
  const maxzoom = GONE_AT_ZOOM;
  const names = labelStyle(['get', 'name'], colors, colors.grid);
  return [
    {
      type: 'background',
      maxzoom,
      paint: {
        'background-color': [
          'interpolate',
          ['linear'],
          ['zoom'],
          FADES_FROM_ZOOM,
          colors.sea,
          maxzoom,
          colors.land,
        ],
      },
    },
    { type: 'fill', maxzoom, filter: onlyGeometry('Polygon'), paint: { 'fill-color': colors.land } },
    {
      type: 'line',
      maxzoom,
      filter: onlyGeometry('LineString'),
      paint: { 'line-color': colors.border, 'line-width': 0.8 },
    },
    {
      ...names,
      minzoom: 1,
      maxzoom: 7,
      filter: onlyGeometry('Point'),
      layout: {
        ...names.layout,
        'text-variable-anchor': ['center'],
        'text-radial-offset': 0,
        'text-padding': 14,
        'symbol-sort-key': ['-', ['get', 'area']],
      },
    },
  ];
}

export function WorldLayer() {
  const world = useWorld();
  useSourceLayer('world', world && { type: 'geojson', data: world, maxzoom: 7 }, worldLayers(useMapColors()));
  return null;
}
