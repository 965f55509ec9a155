import { Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from './button';
import { copyText } from './copy-text';
import styles from './value-list.module.css';

/** Names at the left, values at the right. Holds `Value`s. */
export function ValueList({ children }: { children: ReactNode }) {
  return <dl className={styles.list}>{children}</dl>;
}

interface ValueProps {
  name: string;
  /** Adds a button that copies this text. */
  copy?: string;
  children: ReactNode;
}

export function Value({ name, copy, children }: ValueProps) {
  return (
    <div className={styles.entry}>
      <dt>{name}</dt>
      <dd>
        <span>{children}</span>
        {copy && (
          <IconButton size="small" icon={Copy} label={`Copy ${name}`} onClick={() => copyText(copy)} />
        )}
      </dd>
    </div>
  );
}
