import type { ReactNode } from 'react';
import { classNames } from '../kit/class-names';
import styles from './sketch.module.css';

interface ToolCardProps {
  title: string;
  result?: string;
  hint?: string;
  /** On the picture it places itself; on the map it goes in a MapCorner. */
  onPicture?: boolean;
  /** Small buttons. */
  children: ReactNode;
}

/** What a tool is doing or has found. */
export function ToolCard({ title, result, hint, onPicture, children }: ToolCardProps) {
  return (
    <div
      className={classNames(styles.card, onPicture && styles.onPicture, 'screen-only')}
      role="group"
      aria-label={title}
    >
      <div className={styles.head}>
        <strong>{title}</strong>
        {children}
      </div>
      {result && <output aria-live="off">{result}</output>}
      {hint && <p role="status">{hint}</p>}
    </div>
  );
}
