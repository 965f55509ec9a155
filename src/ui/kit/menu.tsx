import { Check, type LucideIcon } from 'lucide-react';
import { DropdownMenu as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import type { Choice } from './choice';
import { Keys } from './keys';
import styles from './popup.module.css';
import { usePortalContainer } from './portal-container';

interface MenuProps {
  /** A Button or an IconButton. */
  trigger: ReactElement;
  side?: 'top' | 'right' | 'bottom' | 'left';
  align?: 'start' | 'center' | 'end';
  children: ReactNode;
}

export function Menu({ trigger, side, align = 'end', children }: MenuProps) {
  return (
    <Radix.Root modal={false}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal container={usePortalContainer()}>
        <Radix.Content className={styles.menu} side={side} align={align} sideOffset={4} collisionPadding={8}>
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

interface ItemProps {
  /** A second, quieter line. */
  hint?: string;
  keys?: string;
  disabled?: boolean;
  children: ReactNode;
}

function ItemContent({ mark, hint, keys, children }: ItemProps & { mark: ReactNode }) {
  return (
    <>
      <span className={styles.itemMark}>{mark}</span>
      <span className={styles.itemText}>
        {children}
        {hint && <small>{hint}</small>}
      </span>
      {keys && <Keys keys={keys} />}
    </>
  );
}

const tick = (
  <Radix.ItemIndicator asChild>
    <Check aria-hidden />
  </Radix.ItemIndicator>
);

export function MenuItem({
  icon: Icon,
  onSelect,
  ...item
}: ItemProps & { icon?: LucideIcon; onSelect(): void }) {
  return (
    <Radix.Item className={styles.item} disabled={item.disabled} onSelect={() => onSelect()}>
      <ItemContent mark={Icon && <Icon aria-hidden />} {...item} />
    </Radix.Item>
  );
}

/** The menu stays open, so that several can be switched. */
export function MenuCheckbox({
  checked,
  onChange,
  ...item
}: ItemProps & { checked: boolean; onChange(checked: boolean): void }) {
  return (
    <Radix.CheckboxItem
      className={styles.item}
      disabled={item.disabled}
      checked={checked}
      onCheckedChange={onChange}
      onSelect={(event) => event.preventDefault()}
    >
      <ItemContent mark={tick} {...item} />
    </Radix.CheckboxItem>
  );
}

export function MenuChoice<T extends string | number>({ label, value, options, onChange }: Choice<T>) {
  return (
    <Radix.RadioGroup value={String(value)} aria-label={label}>
      <MenuLabel>{label}</MenuLabel>
      {options.map((option) => (
        <Radix.RadioItem
          key={option.value}
          className={styles.item}
          value={String(option.value)}
          disabled={option.disabled}
          onSelect={() => onChange(option.value)}
        >
          <ItemContent mark={tick} hint={option.hint}>
            {option.label}
          </ItemContent>
        </Radix.RadioItem>
      ))}
    </Radix.RadioGroup>
  );
}

export function MenuLabel({ children }: { children: ReactNode }) {
  return <Radix.Label className={styles.menuLabel}>{children}</Radix.Label>;
}

export function MenuSeparator() {
  return <Radix.Separator className={styles.separator} />;
}
