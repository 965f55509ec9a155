import { Pentagon, Ruler } from 'lucide-react';
import { clearMeasurement, type Measurement, useMeasurement } from '../../store/map/measurement';
import { useSettings } from '../../store/settings';
import { toggleSketch } from '../../store/map/sketch';
import { formatsFor } from '../format/formats';
import { Button } from '../kit/button';
import { Menu, MenuItem } from '../kit/menu';
import { useShortcut } from '../kit/shortcuts';
import type { Slot } from '../slots';
import { describeShape } from './describe-shape';

const LABELS = { line: 'Measure distance and bearing', area: 'Measure an area' };

function measure(shape: Measurement['shape']): void {
  toggleSketch({
    id: `measure-${shape}`,
    shape,
    label: LABELS[shape],
    describe: (points) => describeShape({ shape, points }, formatsFor(useSettings.getState())),
    finish: (points) => useMeasurement.setState({ measurement: { shape, points } }),
  });
}

function MeasureMenu() {
  const hasResult = useMeasurement(({ measurement }) => measurement !== null);
  const group = 'Measure and mark up';
  useShortcut({ group, keys: 'd', label: LABELS.line }, () => measure('line'));
  useShortcut({ group, keys: 'a', label: LABELS.area }, () => measure('area'));
  useShortcut(
    { group, keys: 'Escape', label: 'Clear the measurement', enabled: hasResult },
    clearMeasurement,
  );
  return (
    <Menu
      trigger={
        <Button variant="quiet" icon={Ruler}>
          Measure
        </Button>
      }
    >
      <MenuItem icon={Ruler} keys="d" onSelect={() => measure('line')}>
        Distance and bearing
      </MenuItem>
      <MenuItem icon={Pentagon} keys="a" onSelect={() => measure('area')}>
        Area
      </MenuItem>
    </Menu>
  );
}

export default { id: 'measure', label: 'Measure', order: 20, Component: MeasureMenu } satisfies Slot;
