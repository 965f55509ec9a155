import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { classNames } from './class-names';
import styles from './panel.module.css';

/** The root of a tab: a column that fills it. Put a Toolbar, then a PanelScroll or a VirtualTable, inside. */
export function Panel({ className, ...rest }: ComponentProps<'div'>) {
  return <div className={classNames(styles.panel, className)} {...rest} />;
}

export function PanelScroll({ className, ...rest }: ComponentProps<'div'>) {
  return <div className={classNames(styles.scroll, className)} tabIndex={0} {...rest} />;
}

export function Toolbar({ className, ...rest }: ComponentProps<'div'>) {
  return <div className={classNames(styles.toolbar, className)} {...rest} />;
}

/** Controls that float over the map or the picture. The caller places it. */
export function FloatingBar({ className, ...rest }: ComponentProps<'div'>) {
  return <div className={classNames(styles.floating, 'screen-only', className)} {...rest} />;
}

/** Controls side by side with even gaps. */
export function Row({ className, ...rest }: ComponentProps<'div'>) {
  return <div className={classNames(styles.row, className)} {...rest} />;
}

/** Pushes what follows it in a Toolbar or a Row to the right. */
export function Spacer() {
  return <span className={styles.spacer} />;
}

interface SectionProps {
  title: string;
  /** Small buttons or a badge at the right of the title. */
  actions?: ReactNode;
  children: ReactNode;
}

export function Section({ title, actions, children }: SectionProps) {
  return (
    <section className={styles.section}>
      <div className={styles.sectionHead}>
        <h2>{title}</h2>
        {actions}
      </div>
      {children}
    </section>
  );
}

/** A quiet sentence of explanation. */
export function Hint({ className, ...rest }: ComponentProps<'p'>) {
  return <p className={classNames(styles.hint, className)} {...rest} />;
}

interface EmptyStateProps {
  icon?: LucideIcon;
  title: string;
  /** Why, and what to do. */
  children?: ReactNode;
  action?: ReactNode;
}

export function EmptyState({ icon: Icon, title, children, action }: EmptyStateProps) {
  return (
    <div className={styles.empty}>
      {Icon && <Icon aria-hidden />}
      <strong>{title}</strong>
      {children && <p>{children}</p>}
      {action}
    </div>
  );
}
