import { ErrorBoundary } from '../kit/error-boundary';
import { useAvailableSlots } from '../kit/use-available-slots';
import { inSlotOrder, type Slot } from '../slots';
import { ClockReadout } from './clock-readout';
import { PlaybackControls } from './playback-controls';
import { StretchControls } from './stretch-controls';
import { TimeBasis } from './time-basis';
import styles from './transport.module.css';
import { ZoomControls } from './zoom-controls';

const EXTRAS = inSlotOrder(
  import.meta.glob<Slot>('../*/*.transport.tsx', { eager: true, import: 'default' }),
);

export function Transport() {
  const extras = useAvailableSlots(EXTRAS);
  return (
    <div className={styles.bar}>
      <PlaybackControls />
      <ClockReadout />
      <TimeBasis />
      <div className={styles.end}>
        {extras.map(({ id, label, Component }) => (
          <ErrorBoundary key={id} name={`${label} control`} compact>
            <Component />
          </ErrorBoundary>
        ))}
        <StretchControls />
        <ZoomControls />
      </div>
    </div>
  );
}
