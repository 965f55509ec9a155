import { useMarkup } from '../../store/markup/markup';
import type { MapPointer } from '../map/layers/pointer-stack';
import { useCanvasLayer } from '../map/layers/use-canvas-layer';
import { useMapPointer } from '../map/layers/use-map-pointer';
import { groundOnMap, sheetOnMap } from '../drawing/ground-sheet';
import type { LayerSlot } from '../slots';
import { drawMarks, markAt } from './draw-marks';
import { openMark } from './mark-actions';

function MarkupOnMap() {
  const { marks, selectedId } = useMarkup();
  const under = ({ view, point }: MapPointer) => markAt(groundOnMap(view), marks, point);
  useCanvasLayer((scene) => drawMarks(sheetOnMap(scene), marks, selectedId));
  useMapPointer({
    hits: (pointer) => under(pointer) !== undefined,
    click: (pointer) => openMark(under(pointer)!),
  });
  return null;
}

export default {
  id: 'markup',
  label: 'Markup',
  order: 80,
  visibility: 'on',
  useAvailable: () => useMarkup(({ marks }) => marks.length > 0),
  Component: MarkupOnMap,
} satisfies LayerSlot;
