import type { Geometry } from '../../../mission/geometry/geometry';
import { geometryAt } from '../../../mission/state';
import { isStale as isFeedStale, useLive } from '../../../store/live/live';
import { usePlayhead } from '../../../store/playhead';
import { useRecording } from '../../../store/recording';
import { isStale } from '../../drawing/staleness';
import type { Scene } from '../layers/canvas-stack';
import { useCanvasLayer } from '../layers/use-canvas-layer';

const FAINT_OPACITY = 0.55;

/** The geometry under the thumb of the timeline, which the picture has not caught up with. */
export function previewGeometry(): Geometry | null {
  const { scrubTime } = usePlayhead.getState();
  const { mission } = useRecording.getState();
  return scrubTime === null || !mission ? null : geometryAt(mission, scrubTime);
}

/**
 * Draws the geometry of the frame shown, and while scrubbing also that of the time scrubbed to.
 * `current` is false for that preview, for stale metadata and for a stalled feed, which come out faint.
 */
export function useGeometryLayer(draw: (scene: Scene, geometry: Geometry, current: boolean) => void): void {
  const isFeedBehind = useLive(isFeedStale);
  useCanvasLayer(
    (scene) => {
      const { state } = usePlayhead.getState();
      const drawOne = (geometry: Geometry | null, current: boolean) => {
        scene.context.globalAlpha = current ? 1 : FAINT_OPACITY;
        if (geometry) draw(scene, geometry, current);
      };
      drawOne(previewGeometry(), false);
      if (state) drawOne(state.geometry, !isStale(state) && !isFeedBehind);
    },
    { everyFrame: true },
  );
}
