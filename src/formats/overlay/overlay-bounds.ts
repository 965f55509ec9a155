import { bbox, featureCollection, multiPoint } from '@turf/turf';
import type { Bounds } from '../tiles/tile-set';
import type { Overlay } from './overlay';

export function boundsOfOverlay({ features, images }: Overlay): Bounds {
  const pictures = images.map(({ corners }) => multiPoint(corners));
  const [west, south, east, north] = bbox(featureCollection<GeoJSON.Geometry>([...features, ...pictures]));
  return [west, south, east, north];
}
