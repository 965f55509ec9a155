import { useCallback } from 'react';
import type { Geometry } from '../../mission/geometry/geometry';
import type { Playhead } from '../../store/playhead';
import { mapColors } from './colors';
import { isStale } from '../map/flight/staleness';
import { type DrawOverlay, OverlayCanvas } from '../video/overlay-canvas';
import { groundInPicture, type GroundSheet } from './ground-sheet';

/** Stale metadata would put things in the wrong place in the picture, so it counts as none. */
export function pictureGeometry({ state }: Playhead): Geometry | null {
  return state && !isStale(state) ? state.geometry : null;
}

/** Draws things on the ground over the picture, with every frame. */
export function GroundCanvas({ draw }: { draw(sheet: GroundSheet): void }) {
  const drawOverlay = useCallback<DrawOverlay>(
    (context, view, playhead) => {
      const ground = groundInPicture(view, pictureGeometry(playhead));
      if (ground) draw({ context, ...view.panel, colors: mapColors('dark'), ...ground });
    },
    [draw],
  );
  return <OverlayCanvas draw={drawOverlay} />;
}
