import { useCallback } from 'react';
import type { Geometry } from '../../mission/geometry/geometry';
import type { MissionState } from '../../mission/state';
import { type DrawOverlay, OverlayCanvas } from '../video/overlay-canvas';
import type { VideoView } from '../video/view';
import { mapColors } from './colors';
import { groundInPicture, type GroundSheet } from './ground-sheet';
import type { Sheet } from './pen';
import { currentGeometry } from './staleness';

/** What is drawn on the picture keeps the dark theme's colours. */
export function sheetOnPicture(context: CanvasRenderingContext2D, view: VideoView): Sheet {
  return { context, ...view.panel, colors: mapColors('dark'), names: [] };
}

export type DrawOnGround = (sheet: GroundSheet, geometry: Geometry, state: MissionState) => void;

/** Draws things on the ground over the picture, with every frame whose metadata can place them. */
export function GroundCanvas({ draw }: { draw: DrawOnGround }) {
  const drawOverlay = useCallback<DrawOverlay>(
    (context, view, { state }) => {
      const geometry = currentGeometry(state);
      const ground = groundInPicture(view, geometry);
      if (state && geometry && ground) draw({ ...sheetOnPicture(context, view), ...ground }, geometry, state);
    },
    [draw],
  );
  return <OverlayCanvas draw={drawOverlay} />;
}
