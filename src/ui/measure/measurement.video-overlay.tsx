import { useMeasurement } from '../../store/map/measurement';
import { useSketch } from '../../store/map/sketch';
import { useFormats } from '../format/formats';
import { GroundCanvas } from '../drawing/ground-canvas';
import type { LayerSlot } from '../slots';
import { drawMeasurement } from './draw-measurement';
import { MeasurementCard } from './measurement-card';

function MeasurementOnPicture() {
  const { measurement } = useMeasurement();
  const madeHere = useSketch(({ view }) => view === 'picture');
  const formats = useFormats();
  if (!measurement) return null;
  return (
    <>
      <GroundCanvas draw={(sheet) => drawMeasurement(sheet, measurement, formats)} />
      {madeHere && <MeasurementCard measurement={measurement} onPicture />}
    </>
  );
}

export default {
  id: 'measurement',
  label: 'Measurement',
  order: 82,
  visibility: 'always',
  Component: MeasurementOnPicture,
} satisfies LayerSlot;
