import { Copy, X } from 'lucide-react';
import { addMark } from '../../store/markup/markup';
import { clearMeasurement, type Measurement } from '../../store/map/measurement';
import { useFormats } from '../format/formats';
import { Button, IconButton } from '../kit/button';
import { copyText } from '../kit/copy-text';
import { ToolCard } from '../sketch/tool-card';
import { describeShape } from './describe-shape';

export function MeasurementCard({
  measurement,
  onPicture,
}: {
  measurement: Measurement;
  onPicture?: boolean;
}) {
  const result = describeShape(measurement, useFormats());
  function keep() {
    addMark(measurement.shape, measurement.points);
    clearMeasurement();
  }
  return (
    <ToolCard
      title="Measurement"
      result={result}
      hint={onPicture ? 'Ignoring slopes; as exact as the metadata.' : 'On WGS 84, ignoring slopes.'}
      onPicture={onPicture}
    >
      <Button size="small" onClick={keep}>
        Keep as markup
      </Button>
      <IconButton icon={Copy} size="small" label="Copy the result" onClick={() => copyText(result)} />
      <IconButton
        icon={X}
        size="small"
        label="Clear the measurement"
        keys="Escape"
        onClick={clearMeasurement}
      />
    </ToolCard>
  );
}
