import { createContext, use } from 'react';
import { useStore } from 'zustand';
import type { Chart } from './view/chart';
import type { MapController } from './map-controller';

export const MapContext = createContext<MapController | null>(null);

/** The `order` of the slot being rendered. */
export const LayerOrderContext = createContext(0);

/** The map, for a component inside the map panel, such as a `.map-layer.tsx`. */
export function useMap(): MapController {
  const map = use(MapContext);
  if (!map) throw new Error('useMap needs the map panel around it.');
  return map;
}

export function useLayerOrder(): number {
  return use(LayerOrderContext);
}

export function useChart(): Chart {
  return useStore(useMap().views, (view) => view.chart);
}
