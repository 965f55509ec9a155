import { useMemo } from 'react';
import { useHasGmti } from '../../../store/gmti/gmti';
import { useGmtiSelection } from '../../../store/gmti/gmti-selection';
import { drawCrosshair, drawLines, fillRing } from '../../drawing/pen';
import { MapNote } from '../../map/layers/map-note';
import { useCanvasLayer } from '../../map/layers/use-canvas-layer';
import type { LayerSlot } from '../../slots';
import { AlignButtons, useClockMismatch } from '../clock-mismatch';
import { selectedShapes } from '../selected-shapes';

function SelectionAndNote() {
  const selection = useGmtiSelection();
  const { point, ring } = useMemo(() => selectedShapes(selection), [selection]);
  const mismatch = useClockMismatch();
  useCanvasLayer((scene) => {
    const color = scene.colors.accent;
    if (ring) {
      const path = scene.view.projectPath([...ring, ring[0]!]);
      fillRing(scene, path, color, 0.15);
      drawLines(scene, [path], { color });
    }
    if (point) drawCrosshair(scene, scene.view.project(point), color, 12);
  });
  return (
    mismatch && (
      <MapNote>
        {mismatch.words} <AlignButtons {...mismatch} />
      </MapNote>
    )
  );
}

export default {
  id: 'gmti-selection',
  label: 'GMTI selection',
  order: 61,
  visibility: 'always',
  useAvailable: useHasGmti,
  Component: SelectionAndNote,
} satisfies LayerSlot;
