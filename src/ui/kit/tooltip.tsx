import { Tooltip as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { Keys } from './keys';
import styles from './popup.module.css';
import { usePortalContainer } from './portal-container';
import { isTabbing } from './shortcuts';

interface TooltipProps {
  content: ReactNode;
  /** A shortcut to show beside the words. */
  keys?: string;
  children: ReactElement;
}

export function Tooltip({ content, keys, children }: TooltipProps) {
  return (
    <Radix.Provider delayDuration={450} disableHoverableContent>
      <Radix.Root>
        {/* Focus that merely returns from a closed popup should not raise a tooltip. */}
        <Radix.Trigger asChild onFocus={(event) => isTabbing() || event.preventDefault()}>
          {children}
        </Radix.Trigger>
        <Radix.Portal container={usePortalContainer()}>
          <Radix.Content className={styles.tooltip} sideOffset={6} collisionPadding={8}>
            {content}
            {keys && <Keys keys={keys} />}
          </Radix.Content>
        </Radix.Portal>
      </Radix.Root>
    </Radix.Provider>
  );
}
