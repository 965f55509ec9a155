import * as v from 'valibot';
import type { ItemDefinition } from '../../formats/misb/item';
import type { SetName } from '../../formats/misb/summary';
import { createPreferences } from '../../store/preferences';
import type { Stretch } from '../../store/stretch';
import { itemName } from '../format/item';
import { formatElapsed } from '../format/time';
import type { Column } from '../kit/virtual-table';
import type { SentItem } from '../metadata/item-picker';

/** Sensor position and height, heading, and the time stamp. */
const FLIGHT_TAGS = [13, 14, 15, 5, 2];
const COLUMNS_OF_OTHER_SETS = 4;
/** In pixels. */
const CELL_PADDING = 16;
const DIGIT_WIDTH = 7.5;
const LETTER_WIDTH = 6;

export const useChosenTags = createPreferences('packets', {
  tagsOfSet: v.fallback(v.record(v.string(), v.array(v.number())), {}),
});

/** The items that have a column, in the order chosen. */
export function chosenItems(sent: SentItem[], chosenTags: number[] | undefined): SentItem[] {
  const withTags = (tags: number[]) => tags.flatMap((tag) => sent.filter((item) => item.tag === tag));
  if (chosenTags) return withTags(chosenTags);
  const set = sent[0]?.channel.set;
  const flight = set === 'ST0601' || set === 'EG0104' ? withTags(FLIGHT_TAGS) : [];
  return flight.length > 1 ? flight : sent.filter(({ tag }) => tag !== 1).slice(0, COLUMNS_OF_OTHER_SETS);
}

export function toggleColumn(set: SetName, shownTags: number[], tag: number): void {
  const { tagsOfSet } = useChosenTags.getState();
  const tags = tagsOfSet[set] ?? shownTags;
  const toggled = tags.includes(tag) ? tags.filter((other) => other !== tag) : [...tags, tag];
  useChosenTags.setState({ tagsOfSet: { ...tagsOfSet, [set]: toggled } });
}

/** Wide enough for the longest time, which may be a negative one from before the first frame. */
export function elapsedColumn({ start, end }: Stretch): Column {
  const characters = Math.max(formatElapsed(start, 3).length, formatElapsed(end, 3).length);
  return { id: 'time', title: 'Elapsed', width: CELL_PADDING + characters * DIGIT_WIDTH, align: 'right' };
}

function valueWidth(definition: ItemDefinition | undefined): number {
  if (definition?.quantity === 'time') return 200;
  return definition?.codec.kind === 'number' ? 112 : 160;
}

export function columnOf(item: SentItem): Column {
  const title = itemName(item);
  const titleWidth = Math.min(220, CELL_PADDING + title.length * LETTER_WIDTH);
  const align = item.definition?.codec.kind === 'number' ? 'right' : 'left';
  return { id: String(item.tag), title, width: Math.max(titleWidth, valueWidth(item.definition)), align };
}
