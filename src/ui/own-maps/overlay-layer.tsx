import { featureCollection } from '@turf/turf';
import type { ExpressionSpecification } from 'maplibre-gl';
import { useEffect, useMemo, useState } from 'react';
import type { GroundImage, Overlay } from '../../formats/overlay/overlay';
import { type MapColors, useMapColors } from '../drawing/colors';
import { LayerOrderContext, useLayerOrder } from '../map/map-context';
import { type LayerStyle, onlyGeometry, PICTURE_STYLE } from '../map/layers/style-stack';
import { labelStyle, lineLabelStyle, useGeoJsonLayer, useSourceLayer } from '../map/layers/use-style-layer';

function overlayStyle(colors: MapColors): LayerStyle[] {
  const stroke: ExpressionSpecification = ['coalesce', ['get', 'stroke'], colors.overlay];
  const outlines: ExpressionSpecification = ['!', onlyGeometry('Point')];
  const layout = { 'line-join': 'round' } as const;
  return [
    {
      type: 'fill',
      filter: onlyGeometry('Polygon'),
      paint: { 'fill-color': ['coalesce', ['get', 'fill'], stroke], 'fill-opacity': 0.15 },
    },
    // A grey edge keeps a file's black or white lines visible in both themes.
    {
      type: 'line',
      filter: outlines,
      layout,
      paint: { 'line-color': colors.grid, 'line-width': 3.5, 'line-opacity': 0.3 },
    },
    { type: 'line', filter: outlines, layout, paint: { 'line-color': stroke, 'line-width': 2 } },
    {
      type: 'circle',
      filter: onlyGeometry('Point'),
      paint: {
        'circle-color': stroke,
        'circle-radius': 4,
        'circle-stroke-color': colors.grid,
        'circle-stroke-width': 1,
      },
    },
    lineLabelStyle(['get', 'name'], colors),
    { ...labelStyle(['get', 'name'], colors), filter: ['!', onlyGeometry('LineString')] },
  ];
}

function GroundImageLayer({ name, image }: { name: string; image: GroundImage }) {
  const [url, setUrl] = useState<string | null>(null);
  useEffect(() => {
    const created = URL.createObjectURL(new Blob([image.bytes]));
    setUrl(created);
    return () => URL.revokeObjectURL(created);
  }, [image]);
  useSourceLayer(name, url === null ? null : { type: 'image', url, coordinates: image.corners }, [
    PICTURE_STYLE,
  ]);
  return null;
}

export function OverlayLayer({ name, overlay }: { name: string; overlay: Overlay }) {
  const data = useMemo(() => featureCollection(overlay.features), [overlay]);
  useGeoJsonLayer(name, data, overlayStyle(useMapColors()));
  return (
    <LayerOrderContext value={useLayerOrder() - 1}>
      {overlay.images.map((image, index) => (
        <GroundImageLayer key={index} name={`${name} picture ${index}`} image={image} />
      ))}
    </LayerOrderContext>
  );
}
