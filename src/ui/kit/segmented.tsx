import type { Choice } from './choice';
import styles from './controls.module.css';
import { FieldRow, type Labelled } from './field';

/** Two to four short options side by side. */
export function Segmented<T extends string | number>({
  value,
  options,
  onChange,
  ...labelled
}: Choice<T> & Labelled) {
  return (
    <FieldRow {...labelled}>
      <div className={styles.segmented} role="group" aria-label={labelled.label}>
        {options.map((option) => (
          <button
            key={option.value}
            type="button"
            title={option.hint}
            disabled={option.disabled}
            aria-pressed={option.value === value}
            onClick={() => onChange(option.value)}
          >
            {option.label}
          </button>
        ))}
      </div>
    </FieldRow>
  );
}
