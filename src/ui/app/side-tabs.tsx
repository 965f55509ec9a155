import { Tabs } from 'radix-ui';
import { Suspense } from 'react';
import { ErrorBoundary } from '../kit/error-boundary';
import { useAvailableSlots } from '../kit/use-available-slots';
import { inSlotOrder, type Slot } from '../slots';
import { showTab, useChosenTab } from './chosen-tab';
import styles from './workspace.module.css';

const TABS = inSlotOrder(import.meta.glob<Slot>('../*/*.tab.tsx', { eager: true, import: 'default' }));
/** It holds the public test id `findings`, which scripts expect without a click. */
const ALWAYS_MOUNTED = 'health';

export function SideTabs() {
  const tabs = useAvailableSlots(TABS);
  const chosen = useChosenTab();
  const shown = tabs.find(({ id }) => id === chosen) ?? tabs[0];
  return (
    <Tabs.Root className={styles.tabs} orientation="vertical" value={shown?.id} onValueChange={showTab}>
      <Tabs.List className={`${styles.rail} screen-only`} aria-label="Panels">
        {tabs.map(({ id, label, icon: Icon }) => (
          <Tabs.Trigger key={id} value={id}>
            {Icon && <Icon aria-hidden />}
            {label}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      {tabs.map(({ id, label, Component }) => (
        <Tabs.Content
          key={id}
          value={id}
          forceMount={id === ALWAYS_MOUNTED || undefined}
          hidden={id !== shown?.id}
          className={styles.tabContent}
          tabIndex={-1}
        >
          <ErrorBoundary name={`${label} tab`}>
            <Suspense>
              <Component />
            </Suspense>
          </ErrorBoundary>
        </Tabs.Content>
      ))}
    </Tabs.Root>
  );
}
