import { useCallback, useLayoutEffect, useMemo, useRef } from 'react';
import type { Painter, Scene } from './canvas-stack';
import { useLayerOrder, useMap } from '../map-context';

/**
 * Draws on a 2D canvas above the basemap, at the place in the stack that the layer's slot names.
 * `paint` runs when the view or the theme changes and when the component renders; with `everyFrame` also
 * when the playhead moves, in the same animation frame as the picture. The result asks for one more run.
 */
export function useCanvasLayer(paint: (scene: Scene) => void, { everyFrame = false } = {}): () => void {
  const { canvases } = useMap();
  const order = useLayerOrder();
  const latest = useRef(paint);
  const painter = useMemo<Painter>(
    () => ({ order, everyFrame, paint: (scene) => latest.current(scene) }),
    [order, everyFrame],
  );
  const repaint = useCallback(() => canvases.repaint((other) => other === painter), [canvases, painter]);
  useLayoutEffect(() => canvases.add(painter), [canvases, painter]);
  useLayoutEffect(() => {
    latest.current = paint;
    repaint();
  });
  return repaint;
}
