import { useId } from 'react';
import styles from './controls.module.css';
import { FieldRow, type Labelled } from './field';

interface SliderProps extends Labelled {
  value: number;
  min: number;
  max: number;
  step?: number;
  disabled?: boolean;
  /** The value in words, shown beside the slider. */
  format?(value: number): string;
  onChange(value: number): void;
}

/** For popovers and tabs: on the default screen the timeline is the only slider. */
export function Slider({ label, hideLabel, format = String, onChange, ...range }: SliderProps) {
  const id = useId();
  const text = format(range.value);
  return (
    <FieldRow id={id} label={label} hideLabel={hideLabel}>
      <span className={styles.slider}>
        <input
          id={id}
          type="range"
          aria-valuetext={text}
          onChange={(event) => onChange(event.target.valueAsNumber)}
          {...range}
        />
        <span aria-hidden>{text}</span>
      </span>
    </FieldRow>
  );
}
