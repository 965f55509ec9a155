interface Option<T> {
  value: T;
  label: string;
  /** A second line, where the control has room for one. */
  hint?: string;
  disabled?: boolean;
}

/** The props of every control that picks one of several: Select, Segmented and MenuChoice. */
export interface Choice<T> {
  label: string;
  value: T;
  options: readonly Option<T>[];
  onChange(value: NoInfer<T>): void;
}
