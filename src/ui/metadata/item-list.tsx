import type { Item } from '../../formats/misb/item';
import { type DisplaySettings, formatItem, itemName } from '../format/item';
import { Value, ValueList } from '../kit/value-list';

export type Line = [name: string, value: string];

export function lineOf(item: Item, settings: DisplaySettings): Line {
  return [itemName(item), formatItem(item, settings) + (item.flaw ? ' (flagged)' : '')];
}

export function Lines({ lines }: { lines: readonly Line[] }) {
  return (
    <ValueList>
      {lines.map(([name, value], index) => (
        <Value key={index} name={name}>
          {value}
        </Value>
      ))}
    </ValueList>
  );
}
