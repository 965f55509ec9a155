import { CircleAlert, CircleCheck, Info, LoaderCircle, TriangleAlert } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { classNames } from './class-names';
import styles from './status.module.css';

export type Tone = 'info' | 'good' | 'warning' | 'error';

const TONE_ICONS = { info: Info, good: CircleCheck, warning: TriangleAlert, error: CircleAlert };

export function ToneIcon({ tone }: { tone: Tone }) {
  const Icon = TONE_ICONS[tone];
  return <Icon aria-hidden className={classNames(styles.toneIcon, styles[tone])} />;
}

/** A count or a word of state. */
export function Badge({ tone = 'info', className, ...rest }: ComponentProps<'span'> & { tone?: Tone }) {
  return <span className={classNames(styles.badge, styles[tone], className)} {...rest} />;
}

/** A boxed message inside a panel. For a passing one, use `notify`. */
export function Callout({
  tone = 'info',
  action,
  children,
}: {
  tone?: Tone;
  action?: ReactNode;
  children: ReactNode;
}) {
  return (
    <div className={classNames(styles.callout, styles[tone])}>
      <ToneIcon tone={tone} />
      <div>
        <div>{children}</div>
        {action}
      </div>
    </div>
  );
}

/** `fraction` runs from 0 to 1, or is null while the total is unknown. */
export function Progress({ label, fraction }: { label: string; fraction: number | null }) {
  const percent = fraction === null ? undefined : Math.round(fraction * 100);
  return (
    <div className={styles.progress} role="progressbar" aria-label={label} aria-valuenow={percent}>
      <div style={percent === undefined ? undefined : { width: `${percent}%` }} />
    </div>
  );
}

export function Spinner() {
  return <LoaderCircle aria-hidden className={styles.spinner} />;
}
