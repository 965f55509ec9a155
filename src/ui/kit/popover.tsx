import { Popover as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import styles from './popup.module.css';
import { usePortalContainer } from './portal-container';

interface PopoverProps {
  /** A Button or an IconButton. */
  trigger: ReactElement;
  title: string;
  width?: number;
  side?: 'top' | 'right' | 'bottom' | 'left';
  align?: 'start' | 'center' | 'end';
  /** Leave both out and it opens and closes by itself. */
  open?: boolean;
  onOpenChange?(open: boolean): void;
  /** Stacked with even gaps, and mounted only while open. */
  children: ReactNode;
}

export function Popover({
  trigger,
  title,
  width = 280,
  side,
  align = 'end',
  children,
  ...state
}: PopoverProps) {
  return (
    <Radix.Root {...state}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal container={usePortalContainer()}>
        <Radix.Content
          className={styles.popover}
          style={{ width }}
          aria-label={title}
          side={side}
          align={align}
          sideOffset={4}
          collisionPadding={8}
        >
          <h2 className={styles.title}>{title}</h2>
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
