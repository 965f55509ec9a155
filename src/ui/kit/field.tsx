import { Search } from 'lucide-react';
import { useId, useState, type ComponentProps, type ReactNode } from 'react';
import { classNames } from './class-names';
import styles from './controls.module.css';

export interface Labelled {
  label: string;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
}

/** A label at the left of its control. */
export function FieldRow({
  id,
  label,
  hideLabel,
  children,
}: Labelled & { id?: string; children: ReactNode }) {
  return (
    <div className={hideLabel ? styles.bare : styles.row}>
      <label htmlFor={id} className={hideLabel ? 'visually-hidden' : styles.label}>
        {label}
      </label>
      {children}
    </div>
  );
}

interface TextProps extends Labelled {
  value: string;
  hint?: ReactNode;
  /** What is wrong with the value, and what to type instead. */
  error?: string | null;
  onChange(value: string): void;
}

function FieldStack({
  id,
  label,
  hideLabel,
  hint,
  error,
  children,
}: Partial<TextProps> & ComponentProps<'div'>) {
  return (
    <div className={styles.stack}>
      <label htmlFor={id} className={hideLabel ? 'visually-hidden' : styles.label}>
        {label}
      </label>
      {children}
      {error ? (
        <p className={styles.error} role="alert">
          {error}
        </p>
      ) : (
        hint && <p className={styles.hint}>{hint}</p>
      )}
    </div>
  );
}

type FieldProps<Tag extends 'input' | 'textarea'> = TextProps & Omit<ComponentProps<Tag>, keyof TextProps>;

export function TextField({
  label,
  hideLabel,
  hint,
  error,
  onChange,
  className,
  ...input
}: FieldProps<'input'>) {
  const id = useId();
  return (
    <FieldStack {...{ id, label, hideLabel, hint, error }}>
      <input
        id={id}
        className={classNames(styles.input, className)}
        autoComplete="off"
        spellCheck={false}
        aria-invalid={Boolean(error)}
        onChange={(event) => onChange(event.target.value)}
        {...input}
      />
    </FieldStack>
  );
}

export function TextArea({ label, hideLabel, hint, error, onChange, ...textarea }: FieldProps<'textarea'>) {
  const id = useId();
  return (
    <FieldStack {...{ id, label, hideLabel, hint, error }}>
      <textarea
        id={id}
        className={styles.input}
        rows={3}
        onChange={(event) => onChange(event.target.value)}
        {...textarea}
      />
    </FieldStack>
  );
}

export function SearchField({ label, onChange, ...input }: FieldProps<'input'>) {
  return (
    <span className={styles.search}>
      <Search aria-hidden />
      <input
        type="search"
        className={styles.input}
        aria-label={label}
        placeholder={label}
        spellCheck={false}
        onChange={(event) => onChange(event.target.value)}
        {...input}
      />
    </span>
  );
}

interface NumberFieldProps extends Labelled {
  value: number;
  unit?: string;
  min?: number;
  max?: number;
  step?: number;
  /** Called only with a number within the limits. */
  onChange(value: number): void;
}

export function NumberField({ value, unit, min, max, step, onChange, ...labelled }: NumberFieldProps) {
  const id = useId();
  // Half-typed text such as "-" is no number yet, and must not be overwritten.
  const [draft, setDraft] = useState<string | null>(null);
  return (
    <FieldRow id={id} {...labelled}>
      <span className={styles.number}>
        <input
          type="number"
          className={styles.input}
          {...{ id, min, max }}
          step={step ?? 'any'}
          value={draft ?? value}
          onBlur={() => setDraft(null)}
          onChange={({ target }) => {
            setDraft(target.value);
            const typed = target.valueAsNumber;
            if (typed >= (min ?? -Infinity) && typed <= (max ?? Infinity)) onChange(typed);
          }}
        />
        {unit}
      </span>
    </FieldRow>
  );
}
