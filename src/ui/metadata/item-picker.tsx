import { useState } from 'react';
import type { ItemDefinition } from '../../formats/misb/item';
import { SETS } from '../../formats/misb/sets';
import type { Channel } from '../../mission/channel';
import { channelName } from '../format/channel';
import { itemName } from '../format/item';
import { SearchField } from '../kit/field';
import { Hint } from '../kit/panel';
import { Switch } from '../kit/switch';
import styles from './item-picker.module.css';

export interface SentItem {
  channel: Channel;
  tag: number;
  definition: ItemDefinition | undefined;
}

/** Every top-level item that the channel sends anywhere, in tag order. */
export function itemsSent(channel: Channel): SentItem[] {
  const tags = new Set<number>();
  for (const { block } of channel.blocks)
    for (const layout of block.layouts) for (const tag of layout) tags.add(tag);
  return [...tags]
    .sort((a, b) => a - b)
    .map((tag) => ({ channel, tag, definition: SETS[channel.set].table.get(tag) }));
}

interface ItemPickerProps {
  items: SentItem[];
  isChosen(item: SentItem): boolean;
  onToggle(item: SentItem): void;
}

/** A searchable list of items to switch on and off. */
export function ItemPicker({ items, isChosen, onToggle }: ItemPickerProps) {
  const [query, setQuery] = useState('');
  const words = query.toLowerCase().split(/\s+/);
  const found = items.filter((item) =>
    words.every((word) => `${item.tag} ${itemName(item)}`.toLowerCase().includes(word)),
  );
  const severalChannels = items.some(({ channel }) => channel !== items[0]?.channel);
  return (
    <>
      <div>
        <SearchField label="Search items" value={query} onChange={setQuery} />
      </div>
      <div className={styles.list}>
        {found.map((item, index) => (
          <div key={`${item.channel.id}/${item.tag}`}>
            {severalChannels && item.channel !== found[index - 1]?.channel && (
              <h3>{channelName(item.channel)}</h3>
            )}
            <Switch
              checked={isChosen(item)}
              onChange={() => onToggle(item)}
              label={
                <>
                  <small>{item.tag}</small> {itemName(item)}
                </>
              }
            />
          </div>
        ))}
        {found.length === 0 && <Hint>No item matches.</Hint>}
      </div>
    </>
  );
}
