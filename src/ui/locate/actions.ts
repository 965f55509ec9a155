import { create } from 'zustand';
import type { LonLat } from '../../geo/position';
import { isInPicture, projectionOf } from '../../mission/geometry/projection';
import { notify } from '../../store/notices';
import { searchPasses } from '../../store/map/passes';
import { chooseFix, choosePlace, fixAt, useCursor, type Fix } from '../../store/map/place';
import { usePlayhead } from '../../store/playhead';
import { toggleSketch, useSketch } from '../../store/map/sketch';
import { showTab } from '../app/chosen-tab';

export const PLACES_TAB = 'places';
export const KEYS = { goTo: 'j', pin: 'k', pickPlace: 's', drawArea: 'Shift+s' };
export const SKETCH_IDS = { point: 'seen-place', area: 'seen-area' };

/** Set to ask the go-to field to take the focus, which it may not be there yet to do. */
export const useGoToWanted = create(() => false);

export function startGoTo(): void {
  showTab(PLACES_TAB);
  useGoToWanted.setState(true);
}

/** Chooses what is under the pointer, or with no pointer the centre of the picture. */
export function pinCursor(): void {
  const { onMap, onPicture } = useCursor.getState();
  const fix = fixAt(usePlayhead.getState().state, onPicture ?? [0.5, 0.5]);
  if (onMap) choosePlace([onMap]);
  else if (fix) chooseFix(fix);
  else return notify('info', 'No position there: it is sky, or this frame has no footprint.');
  showTab(PLACES_TAB);
}

/** A sketch gives only the place, but one read off the picture must also say what it rests on. */
function fixIfPickedOnPicture(place: LonLat): Fix | null {
  const { onMap, onPicture } = useCursor.getState();
  const { state } = usePlayhead.getState();
  const isOnPicture = onPicture !== null || (onMap === null && useSketch.getState().view === 'picture');
  const at = isOnPicture && state?.geometry && projectionOf(state.geometry)?.toPicture(place);
  return at && isInPicture(at) ? fixAt(state, at) : null;
}

export function askWhenSeen(shape: keyof typeof SKETCH_IDS): void {
  toggleSketch({
    id: SKETCH_IDS[shape],
    shape,
    label: shape === 'point' ? 'When was this place seen?' : 'When was this area seen?',
    finish(points) {
      searchPasses(points);
      const fix = shape === 'point' && fixIfPickedOnPicture(points[0]!);
      if (fix) chooseFix(fix);
      showTab(PLACES_TAB);
    },
  });
}
