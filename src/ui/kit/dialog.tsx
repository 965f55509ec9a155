import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import type { ReactNode } from 'react';
import { Button } from './button';
import styles from './popup.module.css';
import { usePortalContainer } from './portal-container';

interface DialogProps {
  open: boolean;
  onOpenChange(open: boolean): void;
  title: string;
  description?: string;
  width?: number;
  /** Buttons, the main one last. */
  footer?: ReactNode;
  children?: ReactNode;
}

export function Dialog({ title, description, width = 440, footer, children, ...state }: DialogProps) {
  return (
    <Radix.Root {...state}>
      <Radix.Portal container={usePortalContainer()}>
        {/* Radix's own overlay adds a style element, which a strict Content-Security-Policy refuses. */}
        <div className={styles.backdrop} />
        <Radix.Content
          className={styles.dialog}
          style={{ width }}
          aria-modal
          {...(description ? {} : { 'aria-describedby': undefined })}
        >
          <Radix.Title className={styles.dialogTitle}>{title}</Radix.Title>
          <div className={styles.dialogBody}>
            {description && (
              <Radix.Description className={styles.description}>{description}</Radix.Description>
            )}
            {children}
          </div>
          {footer && <div className={styles.dialogFooter}>{footer}</div>}
          <Radix.Close asChild>
            <Button variant="quiet" icon={X} aria-label="Close" className={styles.dialogClose} />
          </Radix.Close>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
