import { Tabs } from 'radix-ui';
import { ErrorBoundary } from '../kit/error-boundary';
import { useAvailableSlots } from '../kit/use-available-slots';
import { inSlotOrder, type TabSlot } from '../slots';
import { showTab, useChosenTab } from './chosen-tab';
import styles from './workspace.module.css';

const TABS = inSlotOrder(import.meta.glob<TabSlot>('../*/*.tab.tsx', { eager: true, import: 'default' }));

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
      {tabs.map(({ id, label, staysMounted, Component }) => (
        <Tabs.Content
          key={id}
          value={id}
          forceMount={staysMounted || undefined}
          hidden={id !== shown?.id}
          className={styles.tabContent}
          tabIndex={-1}
        >
          <ErrorBoundary name={`${label} tab`}>
            <Component inFront={id === shown?.id} />
          </ErrorBoundary>
        </Tabs.Content>
      ))}
    </Tabs.Root>
  );
}
