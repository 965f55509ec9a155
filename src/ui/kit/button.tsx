import type { LucideIcon } from 'lucide-react';
import type { ComponentProps } from 'react';
import styles from './button.module.css';
import { classNames } from './class-names';
import { Tooltip } from './tooltip';

interface ButtonProps extends ComponentProps<'button'> {
  /** `quiet` has no border, for headers and toolbars. */
  variant?: 'default' | 'primary' | 'quiet' | 'danger';
  size?: 'small' | 'medium' | 'large';
  icon?: LucideIcon;
  /** Makes it a toggle. */
  pressed?: boolean;
}

export function Button({
  variant = 'default',
  size = 'medium',
  icon: Icon,
  pressed,
  className,
  children,
  ...rest
}: ButtonProps) {
  return (
    <button
      type="button"
      aria-pressed={pressed}
      className={classNames(styles.button, styles[variant], styles[size], className)}
      {...rest}
    >
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

interface IconButtonProps extends Omit<ButtonProps, 'children'> {
  icon: LucideIcon;
  /** The accessible name and the tooltip. */
  label: string;
  /** The shortcut to show in the tooltip. `useShortcut` is what binds it. */
  keys?: string;
}

export function IconButton({ label, keys, variant = 'quiet', className, ...rest }: IconButtonProps) {
  return (
    <Tooltip content={label} keys={keys}>
      <Button
        aria-label={label}
        variant={variant}
        className={classNames(styles.square, className)}
        {...rest}
      />
    </Tooltip>
  );
}
