import { Switch as Radix } from 'radix-ui';
import type { ReactNode } from 'react';
import styles from './controls.module.css';

interface SwitchProps {
  label: ReactNode;
  checked: boolean;
  disabled?: boolean;
  onChange(checked: boolean): void;
}

export function Switch({ label, onChange, ...state }: SwitchProps) {
  return (
    <label className={styles.switchRow}>
      <span>{label}</span>
      <Radix.Root className={styles.switch} onCheckedChange={onChange} {...state}>
        <Radix.Thumb className={styles.thumb} />
      </Radix.Root>
    </label>
  );
}
