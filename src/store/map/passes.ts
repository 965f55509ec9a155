import { create } from 'zustand';
import type { LonLat } from '../../geo/position';
import { findPasses, type Pass } from '../../mission/coverage/passes';
import { onGrowth } from './growth';
import { choosePlace, usePlace } from './place';
import { useRecording } from '../recording';
import { useTerrain } from './terrain';

/** While a recording is being indexed or a feed grows, the search is repeated at most this often. */
const REFRESH_MILLISECONDS = 1000;

/** Null until passes are asked for. From then they follow the chosen place, until that is cleared. */
export const usePasses = create<{ passes: Pass[] | null }>(() => ({ passes: null }));

export function searchChosenPlace(): void {
  const { place } = usePlace.getState();
  const channel = useRecording.getState().mission?.primary;
  const found = place && (channel ? findPasses(channel, place.points, useTerrain.getState().terrain) : []);
  usePasses.setState({ passes: found });
}

/** Chooses a place (one point) or an area (three or more), and finds when it was seen. */
export function searchPasses(points: LonLat[]): void {
  usePasses.setState({ passes: null });
  choosePlace(points);
  searchChosenPlace();
}

function refresh(): void {
  if (usePasses.getState().passes) searchChosenPlace();
}

usePlace.subscribe(refresh);
useTerrain.subscribe(refresh);
onGrowth(REFRESH_MILLISECONDS, refresh);
