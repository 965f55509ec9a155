import * as v from 'valibot';
import { create } from 'zustand';
import type { Position } from '../../geo/position';
import { createPreferences } from '../preferences';
import { useRecording } from '../recording';

/** The layer switches that the user has moved, by the id of the layer's slot. */
export const useMapLayers = createPreferences('map-layers', {
  shown: v.fallback(v.record(v.string(), v.boolean()), {}),
});

export function showMapLayer(id: string, shown: boolean): void {
  useMapLayers.setState((layers) => ({ shown: { ...layers.shown, [id]: shown } }));
}

interface MapCamera {
  /** Whether the map keeps the footprint in view. */
  following: boolean;
  /** Places to bring into view. The map clears them when it has. */
  wanted: readonly Position[] | null;
}

export const useMapCamera = create<MapCamera>(() => ({ following: true, wanted: null }));

/** Takes the map to these places and stops following. It works from anywhere, also before the map has loaded. */
export function showOnMap(places: readonly Position[]): void {
  useMapCamera.setState({ following: false, wanted: places });
}

/** Whether the recording or feed has metadata that places it on the map. */
export function useHasFlight(): boolean {
  return useRecording(({ mission }) => Boolean(mission?.primary));
}
