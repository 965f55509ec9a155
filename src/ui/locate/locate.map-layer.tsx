import { useEffect } from 'react';
import { fixAt, useCursor, usePlace } from '../../store/map/place';
import { usePlayhead } from '../../store/playhead';
import { useCanvasLayer } from '../map/layers/use-canvas-layer';
import { useMapPointer } from '../map/layers/use-map-pointer';
import { sheetOnMap } from '../drawing/ground-sheet';
import type { LayerSlot } from '../slots';
import { drawLinkedCursor, drawPlace } from './draw-place';

function LocateLayer() {
  const place = usePlace((state) => state.place);
  const repaint = useCanvasLayer(
    (scene) => {
      const sheet = sheetOnMap(scene);
      if (place) drawPlace(sheet, place.points);
      const { onPicture } = useCursor.getState();
      const fix = onPicture && fixAt(usePlayhead.getState().state, onPicture);
      if (fix) drawLinkedCursor(sheet, fix.position);
    },
    { everyFrame: true },
  );
  useEffect(
    () => useCursor.subscribe((now, before) => now.onPicture !== before.onPicture && repaint()),
    [repaint],
  );
  useMapPointer({ move: (pointer) => useCursor.setState({ onMap: pointer?.place ?? null }) });
  return null;
}

export default {
  id: 'locate',
  label: 'Linked cursor',
  order: 90,
  visibility: 'always',
  Component: LocateLayer,
} satisfies LayerSlot;
