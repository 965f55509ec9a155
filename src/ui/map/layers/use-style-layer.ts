import { coordEach } from '@turf/turf';
import type { ExpressionSpecification, SourceSpecification } from 'maplibre-gl';
import { useEffect, useMemo } from 'react';
import { type Chart, MERCATOR } from '../view/chart';
import type { MapColors } from '../../drawing/colors';
import { useChart, useLayerOrder, useMap } from '../map-context';
import { type LayerStyle, onlyGeometry } from './style-stack';

function useStyleEntry(name: string, source: SourceSpecification | null, layers: LayerStyle[]): void {
  const { styles } = useMap();
  const order = useLayerOrder();
  useEffect(() => styles.set(name, source && { order, source, layers }));
  useEffect(() => () => styles.set(name, null), [styles, name]);
}

/**
 * Shows tiles or an image through MapLibre, beneath all canvas layers and in the order of the slots. It
 * outlasts a change of basemap. Neither argument needs memoising. Near the poles it is left out.
 */
export function useSourceLayer(name: string, source: SourceSpecification | null, layers: LayerStyle[]): void {
  useStyleEntry(name, useChart() === MERCATOR ? source : null, layers);
}

/** MapLibre knows only Mercator, so on a polar chart it is given the places that fall on the same pixels. */
function onChart(data: GeoJSON.FeatureCollection, chart: Chart): GeoJSON.FeatureCollection {
  if (chart === MERCATOR) return data;
  const moved: GeoJSON.FeatureCollection = JSON.parse(JSON.stringify(data));
  coordEach(moved, (position) => {
    [position[0], position[1]] = MERCATOR.toLonLat(chart.toPlane([position[0]!, position[1]!]));
  });
  return moved;
}

/** As `useSourceLayer`, for features that seldom change, on any chart. They are sent again when `data` is new. */
export function useGeoJsonLayer(
  name: string,
  data: GeoJSON.FeatureCollection | null,
  layers: LayerStyle[],
): void {
  const chart = useChart();
  const placed = useMemo(() => data && onChart(data, chart), [data, chart]);
  useStyleEntry(name, placed && { type: 'geojson', data: placed }, layers);
}

/** Labels that give way to each other. The letters come from the page's own font, so nothing is fetched. */
export function labelStyle(text: ExpressionSpecification, colors: MapColors, color = colors.text) {
  return {
    type: 'symbol',
    layout: {
      'text-field': text,
      'text-font': ['Inter'],
      'text-size': 11,
      'text-variable-anchor': ['left', 'right', 'top', 'bottom'],
      'text-radial-offset': 0.8,
    },
    paint: { 'text-color': color, 'text-halo-color': colors.halo, 'text-halo-width': 1.2 },
  } satisfies LayerStyle;
}

/** As `labelStyle`, but along lines. */
export function lineLabelStyle(text: ExpressionSpecification, colors: MapColors): LayerStyle {
  const { layout, paint } = labelStyle(text, colors, colors.mutedText);
  return {
    type: 'symbol',
    filter: onlyGeometry('LineString'),
    layout: {
      'text-field': text,
      'text-font': layout['text-font'],
      'text-size': 10,
      'symbol-placement': 'line',
      'symbol-spacing': 400,
    },
    paint,
  };
}
