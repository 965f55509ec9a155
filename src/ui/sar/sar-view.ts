import type { Item } from '../../formats/misb/item';
import { itemsToJson, numberOf } from '../../formats/misb/values';
import { valuesOf } from '../../mission/features/places';
import { sarAt, type SarFrame } from '../../mission/sar';
import type { MissionState } from '../../mission/state';
import { type Line, lineOf } from '../metadata/item-list';
import type { DisplaySettings } from '../format/item';
import { formatNumber } from '../format/numbers';
import { formatDuration } from '../format/time';

export interface Direction {
  name: string;
  /** Degrees from true north. */
  bearing: number;
  color: string;
}

/** What the SAR tab shows of one frame. */
export interface SarView {
  product: SarFrame['product'];
  /** How old the values are, once they are clearly not this frame's. */
  age: string | null;
  directions: Direction[];
  sections: { title: string; lines: Line[] }[];
}

const SECTIONS: [title: string, tags: number[]][] = [
  ['Collection geometry', [3, 1, 2, 11, 13, 16, 12, 14]],
  ['Resolution', [5, 6, 7, 8, 4, 9, 10]],
  ['Reference frame', [23, 24, 25, 26, 27]],
  ['Radar', [20, 21, 18, 19, 15, 17, 22]],
];
const DIRECTIONS: [tag: number, name: string, color: string][] = [
  [11, 'Range (shadows fall this way)', 'var(--series-2)'],
  [13, 'Layover (tall things lean this way)', 'var(--series-4)'],
  [16, 'Ground track', 'var(--series-1)'],
];
const FREQUENCY_UNITS = [
  ['GHz', 1e9],
  ['MHz', 1e6],
  ['kHz', 1e3],
] as const;
const REFERENCE_TIME_TAG = 23;
const STALE_SECONDS = 2;

function sarLine(item: Item, settings: DisplaySettings): Line {
  const [fullName, text] = lineOf(item, settings);
  const name = fullName.replace('Reference Frame ', '');
  const value = numberOf(item.value);
  if (value === null || item.flaw) return [name, text];
  if (item.definition?.unit === 'µs' && !item.definition.quantity) return [name, formatDuration(value / 1e6)];
  const unit = item.definition?.unit === 'Hz' && FREQUENCY_UNITS.find(([, size]) => value >= size);
  return [name, unit ? `${formatNumber(value / unit[1], 3)} ${unit[0]}` : text];
}

export function sarViewAt(state: MissionState, settings: DisplaySettings): SarView | null {
  const sar = sarAt(state);
  if (!sar) return null;
  const values = itemsToJson(sar.items);
  const [now, reference] = [numberOf(valuesOf(state)[2]), numberOf(values[REFERENCE_TIME_TAG])];
  const linesOf = (tag: number): Line[] => [
    ...sar.items.filter((item) => item.tag === tag).map((item) => sarLine(item, settings)),
    ...(tag === REFERENCE_TIME_TAG && now !== null && reference !== null
      ? [['Before This Frame', formatDuration((now - reference) / 1e6)] satisfies Line]
      : []),
  ];
  return {
    product: sar.product,
    age: sar.age >= STALE_SECONDS ? formatDuration(Math.floor(sar.age)) : null,
    directions: DIRECTIONS.flatMap(([tag, name, color]) => {
      const bearing = numberOf(values[tag]);
      return bearing === null ? [] : [{ name, bearing, color }];
    }),
    sections: SECTIONS.map(([title, tags]) => ({ title, lines: tags.flatMap(linesOf) })).filter(
      ({ lines }) => lines.length > 0,
    ),
  };
}
