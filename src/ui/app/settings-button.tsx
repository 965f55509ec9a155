import { Settings } from 'lucide-react';
import { useSettings } from '../../store/settings';
import { IconButton } from '../kit/button';
import { Popover } from '../kit/popover';
import { Segmented } from '../kit/segmented';

export function SettingsButton() {
  const settings = useSettings();
  return (
    <Popover title="Settings" width={300} trigger={<IconButton icon={Settings} label="Settings" />}>
      <Segmented
        label="Coordinates"
        value={settings.coordinates}
        options={[
          { value: 'dd', label: 'DD', hint: 'Decimal degrees' },
          { value: 'dms', label: 'DMS', hint: 'Degrees, minutes and seconds' },
          { value: 'mgrs', label: 'MGRS', hint: 'Military Grid Reference System' },
        ]}
        onChange={(coordinates) => useSettings.setState({ coordinates })}
      />
      <Segmented
        label="Units"
        value={settings.units}
        options={[
          { value: 'metric', label: 'Metric', hint: 'Metres, and metres a second' },
          { value: 'aviation', label: 'Aviation', hint: 'Feet, nautical miles and knots' },
        ]}
        onChange={(units) => useSettings.setState({ units })}
      />
      <Segmented
        label="Theme"
        value={settings.theme}
        options={[
          { value: 'dark', label: 'Dark' },
          { value: 'light', label: 'Light' },
        ]}
        onChange={(theme) => useSettings.setState({ theme })}
      />
    </Popover>
  );
}
