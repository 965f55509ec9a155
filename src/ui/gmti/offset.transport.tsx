import { useGmti, useHasGmti } from '../../store/gmti/gmti';
import { useRecording } from '../../store/recording';
import { NumberField } from '../kit/field';
import type { Slot } from '../slots';
import styles from './gmti.module.css';

function OffsetField() {
  const offset = useGmti((gmti) => gmti.offset);
  return (
    <div className={styles.offset} title="Seconds added to GMTI times to match the recording's clock">
      <NumberField
        label="GMTI offset"
        unit="s"
        value={offset}
        onChange={(next) => useGmti.setState({ offset: next })}
      />
    </div>
  );
}

function useHasTwoClocks(): boolean {
  const hasRecording = useRecording(({ kind }) => kind !== 'clock');
  return useHasGmti() && hasRecording;
}

export default {
  id: 'gmti-offset',
  label: 'GMTI offset',
  order: 50,
  useAvailable: useHasTwoClocks,
  Component: OffsetField,
} satisfies Slot;
