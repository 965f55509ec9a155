import { useMeasurement } from '../../store/map/measurement';
import { useSketch } from '../../store/map/sketch';
import { useFormats } from '../format/formats';
import { MapCorner } from '../map/layers/map-corner';
import { useCanvasLayer } from '../map/layers/use-canvas-layer';
import { sheetOnMap } from '../drawing/ground-sheet';
import type { LayerSlot } from '../slots';
import { drawMeasurement } from './draw-measurement';
import { MeasurementCard } from './measurement-card';

function MeasurementOnMap() {
  const { measurement } = useMeasurement();
  const madeHere = useSketch(({ view }) => view === 'map');
  const formats = useFormats();
  useCanvasLayer((scene) => measurement && drawMeasurement(sheetOnMap(scene), measurement, formats));
  if (!measurement || !madeHere) return null;
  return (
    <MapCorner name="notes">
      <MeasurementCard measurement={measurement} />
    </MapCorner>
  );
}

export default {
  id: 'measurement',
  label: 'Measurement',
  order: 82,
  visibility: 'always',
  useAvailable: () => useMeasurement(({ measurement }) => measurement !== null),
  Component: MeasurementOnMap,
} satisfies LayerSlot;
