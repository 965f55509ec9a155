import { useSketch } from '../../store/map/sketch';
import { useMap } from '../map/map-context';
import { MapCorner } from '../map/layers/map-corner';
import { useCanvasLayer } from '../map/layers/use-canvas-layer';
import { useMapPointer } from '../map/layers/use-map-pointer';
import type { LayerSlot } from '../slots';
import { drawSketch, SKETCH_SLOT } from './draw-sketch';
import { sheetOnMap } from '../drawing/ground-sheet';
import { SketchCard } from './sketch-card';
import { useSketchInput } from './use-sketch-input';

function Drawing() {
  const sketch = useSketch();
  useCanvasLayer((scene) => drawSketch(sheetOnMap(scene), sketch));
  return (
    sketch.view === 'map' && (
      <MapCorner name="notes">
        <SketchCard />
      </MapCorner>
    )
  );
}

function SketchOnMap() {
  const map = useMap();
  const isActive = useSketch(({ tool }) => tool !== null);
  const input = useSketchInput({
    name: 'map',
    size: () => map.view,
    locate: (point) => map.view.unproject(point),
    project: (place) => map.view.project(place),
  });
  useMapPointer({
    cursor: 'crosshair',
    move: (pointer) => input.move(pointer?.point ?? null),
    hits: () => isActive,
    click: ({ point }) => input.click(point),
  });
  return isActive && <Drawing />;
}

export default { ...SKETCH_SLOT, Component: SketchOnMap } satisfies LayerSlot;
