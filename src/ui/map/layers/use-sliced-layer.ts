import { useLayoutEffect, useState } from 'react';
import { useMapColors } from '../../drawing/colors';
import { useMap } from '../map-context';
import { useCanvasLayer } from './use-canvas-layer';
import { type PaintSteps, SlicedPainter } from './sliced-painter';

/** A map layer that is painted in slices, whenever the view or the memoised `paint` changes. */
export function useSlicedLayer(paint: PaintSteps, opacity = 1): SlicedPainter {
  const { views } = useMap();
  const colors = useMapColors();
  const repaint = useCanvasLayer((scene) => {
    scene.context.globalAlpha = opacity;
    painter.drawOn(scene);
  });
  const [painter] = useState(() => new SlicedPainter(repaint));
  useLayoutEffect(() => () => painter.stop(), [painter]);
  useLayoutEffect(() => {
    painter.request(views.getState(), paint);
    return views.subscribe((view) => painter.request(view, paint));
  }, [painter, views, paint, colors]);
  return painter;
}
