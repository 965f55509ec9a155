import { useHasGmti } from '../../../store/gmti/gmti';
import { sheetOnMap } from '../../drawing/ground-sheet';
import { MapNote } from '../../map/layers/map-note';
import { useCanvasLayer } from '../../map/layers/use-canvas-layer';
import type { LayerSlot } from '../../slots';
import { AlignButtons, useClockMismatch } from '../clock-mismatch';
import { useSelectedShapes } from '../selected-shapes';
import { drawSelection } from './draw-selection';

function SelectionAndNote() {
  const shapes = useSelectedShapes();
  const mismatch = useClockMismatch();
  useCanvasLayer((scene) => drawSelection(sheetOnMap(scene), shapes));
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
