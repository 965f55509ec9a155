import type { ComponentProps } from 'react';
import styles from './button.module.css';
import { classNames } from './class-names';

/** A whole row of a list as one button. The caller lays out its content; `aria-current` marks it. */
export function ListButton({ className, ...rest }: ComponentProps<'button'>) {
  return <button type="button" className={classNames(styles.listButton, className)} {...rest} />;
}
