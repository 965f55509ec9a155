import { ChevronDown } from 'lucide-react';
import { useId } from 'react';
import type { Choice } from './choice';
import styles from './controls.module.css';
import { FieldRow, type Labelled } from './field';

export function Select<T extends string | number>({
  value,
  options,
  onChange,
  disabled,
  ...labelled
}: Choice<T> & Labelled & { disabled?: boolean }) {
  const id = useId();
  return (
    <FieldRow id={id} {...labelled}>
      <span className={styles.select}>
        <select
          id={id}
          value={value}
          disabled={disabled}
          onChange={(event) => onChange(options[event.target.selectedIndex]!.value)}
        >
          {options.map((option) => (
            <option key={option.value} value={option.value} disabled={option.disabled}>
              {option.label}
            </option>
          ))}
        </select>
        <ChevronDown aria-hidden />
      </span>
    </FieldRow>
  );
}
