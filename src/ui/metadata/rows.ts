import type { Item } from '../../formats/misb/item';
import { formatPosition } from '../../geo/coordinates';
import type { Channel } from '../../mission/channel';
import type { HeldItem } from '../../mission/held-items';
import type { ItemPath } from '../../mission/series';
import { formatItem, itemName, type DisplaySettings } from '../format/item';
import { formatDuration } from '../format/time';
import type { Section } from './sections';

type MaybeHeld = Item & Partial<HeldItem>;

/** One line of the table. */
export interface Row {
  /** The set and the tags down to the item. It stays the same from frame to frame, and from file to file. */
  key: string;
  channel: Channel;
  path: ItemPath;
  item: MaybeHeld;
  /** Null for a field of a pack or an element of a list, which has only a position. */
  tag: number | null;
  name: string;
  value: string;
  /** The MGRS reference of a latitude and longitude, on the longitude's row. */
  grid: string | null;
  /** How long ago it was sent, once that is worth saying. */
  age: string | null;
  /** The tag whose value is used instead of this one. */
  supersededBy: number | undefined;
  changed: boolean;
  flaw: string | null;
  /** Undefined for an item that holds no others. */
  expanded: boolean | undefined;
}

interface RowOptions extends DisplaySettings {
  query: string;
  expanded: ReadonlySet<string>;
  pinned: readonly string[];
}

/** A packet can hold thousands of targets, and the table is drawn at every frame. */
const MOST_ROWS = 1000;
/** Many items are sent once a second. An age below this would only flicker. */
const LEAST_AGE_SHOWN = 1.5;

interface Parent {
  key: string;
  path: ItemPath;
  age: string | null;
  item?: Item;
}

function flawIn({ flaw, children }: Item): string | null {
  return flaw ?? (children?.some(flawIn) ? 'An item inside this one is flagged.' : null);
}

function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, i) => byte === b[i]);
}

function gridOf(latitude: Item | undefined, longitude: Item): string | null {
  const isPair =
    latitude?.definition?.quantity === 'latitude' && longitude.definition?.quantity === 'longitude';
  if (!isPair || typeof latitude.value !== 'number' || typeof longitude.value !== 'number') return null;
  return formatPosition([longitude.value, latitude.value], 'mgrs');
}

/** Gives each item a name among its siblings, since a tag may be sent more than once. */
function byStep<T extends Item>(items: readonly T[]): Map<string, T> {
  const counts = new Map<number, number>();
  return new Map(
    items.map((item) => {
      const earlier = counts.get(item.tag) ?? 0;
      counts.set(item.tag, earlier + 1);
      return [earlier ? `${item.tag}#${earlier}` : String(item.tag), item];
    }),
  );
}

function ageOf({ age = 0 }: MaybeHeld): string | null {
  return age >= LEAST_AGE_SHOWN ? formatDuration(Math.round(age)) : null;
}

/** The rows of one channel, and its pinned ones, which show even when folded away or not searched for. */
export function rowsOf(
  { channel, items, before }: Section,
  options: RowOptions,
): { rows: Row[]; pinned: Row[] } {
  const words = options.query.toLowerCase().split(/\s+/).filter(Boolean);
  const pinned: Row[] = [];

  function matches({ tag, name, value }: Row): boolean {
    const text = `${name} ${value}`.toLowerCase();
    // A short number is taken as a tag, or else it would match half of the values.
    return words.every((word) =>
      /^\d{1,3}$/.test(word) ? word === String(tag) || name.split(' ').includes(word) : text.includes(word),
    );
  }

  function walk(
    siblings: readonly MaybeHeld[],
    earlier: readonly Item[],
    parent: Parent,
    searching: boolean,
  ): Row[] {
    const earlierByStep = byStep(earlier);
    return [...byStep(siblings.slice(0, MOST_ROWS))].flatMap(([step, item], index) => {
      const previous = earlierByStep.get(step);
      const key = `${parent.key}/${step}`;
      const row: Row = {
        key,
        channel,
        path: [...parent.path, item.tag],
        item,
        tag: !parent.item || parent.item.definition?.codec.kind === 'set' ? item.tag : null,
        name: itemName(item),
        value: formatItem(item, options),
        grid: options.coordinates === 'mgrs' ? gridOf(siblings[index - 1], item) : null,
        age: ageOf(item) ?? parent.age,
        supersededBy: item.supersededBy,
        changed: previous !== undefined && !sameBytes(previous.bytes, item.bytes),
        flaw: flawIn(item),
        expanded: item.children?.length ? options.expanded.has(key) : undefined,
      };
      if (options.pinned.includes(key)) pinned.push({ ...row, expanded: undefined });
      const seeksInside = searching && !matches(row);
      const holdsPin = options.pinned.some((pin) => pin.startsWith(`${key}/`));
      const opens = item.children && (row.expanded || seeksInside || holdsPin);
      const inside = opens ? walk(item.children!, previous?.children ?? [], row, seeksInside) : [];
      if (seeksInside) return inside.length > 0 ? [{ ...row, expanded: true }, ...inside] : [];
      return row.expanded ? [row, ...inside] : [row];
    });
  }

  const rows = walk(items, before, { key: channel.set, path: [], age: null }, words.length > 0);
  return { rows: rows.slice(0, MOST_ROWS), pinned };
}
