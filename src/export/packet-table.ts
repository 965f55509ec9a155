import { decodePacket } from '../formats/misb/decode';
import type { Item } from '../formats/misb/item';
import { SETS } from '../formats/misb/sets';
import type { SetName } from '../formats/misb/summary';
import type { Position } from '../geo/position';
import type { Channel } from '../mission/channel';
import type { Geometry } from '../mission/geometry/geometry';
import type { Mission } from '../mission/mission';
import { csvText, type Cell } from './csv';
import { roundPosition } from './feature';
import { isoTime } from './iso-time';
import { bannerAt } from './marking';
import { elapsedOf, selectPackets, utcOf, type Selection } from './selection';

const PLACE_COLUMNS = ['sensor', 'center', 'corner1', 'corner2', 'corner3', 'corner4'];
const FIXED_COLUMNS = [
  ...['time', 'elapsed', 'marking', 'set', 'pid', 'geometry_source', 'sensor_height'],
  ...PLACE_COLUMNS.flatMap((place) => [`${place}_lat`, `${place}_lon`]),
];

interface ItemColumn {
  set: SetName;
  tag: number;
}

/** EG 0104 is keyed by ST 0601's tags, and shares its columns. */
const columnSetOf = ({ set }: Channel): SetName => (set === 'EG0104' ? 'ST0601' : set);

/** Every item that occurs anywhere, so that all stretches of one recording have the same columns. */
function itemColumns(channels: readonly Channel[]): ItemColumn[] {
  return [...new Set(channels.map(columnSetOf))].sort().flatMap((set) => {
    const blocks = channels.filter((channel) => columnSetOf(channel) === set).flatMap(({ blocks }) => blocks);
    const tags = new Set(blocks.flatMap(({ block }) => block.layouts.flat()));
    return [...tags].sort((a, b) => a - b).map((tag) => ({ set, tag }));
  });
}

function titleOf({ set, tag }: ItemColumn): string {
  const { name = 'Unknown', unit, quantity } = SETS[set].table.get(tag) ?? {};
  const title = `${set === 'ST0601' ? '' : `${set} `}${tag} ${name}`;
  return unit && quantity !== 'time' ? `${title} (${unit})` : title;
}

function cellOf({ value, definition }: Item): Cell {
  if (value === null) return null;
  if (typeof value === 'object') return 'special' in value ? String(value.special) : JSON.stringify(value);
  // A spreadsheet keeps 15 digits of a number, and a time stamp has 16.
  return definition?.quantity === 'time' ? (isoTime(Number(value)) ?? value) : value;
}

function geometryCells(geometry: Geometry | null): Cell[] {
  const places = geometry ? [geometry.sensor, geometry.center, ...geometry.corners] : [];
  const rounded = PLACE_COLUMNS.map((_, index): Partial<Position> =>
    places[index] ? roundPosition(places[index]) : [],
  );
  return [geometry?.source, rounded[0]![2], ...rounded.flatMap(([lon, lat]) => [lat, lon])];
}

function* rows(mission: Mission, selection: Selection, columns: ItemColumn[]): Generator<Cell[]> {
  const indexOf = new Map(columns.map(({ set, tag }, index) => [`${set} ${tag}`, index]));
  for (const place of selectPackets(mission.channels, selection)) {
    const { channel, row, time } = place;
    const items: Cell[] = columns.map(() => null);
    for (const item of decodePacket(channel.borrowBytes(row)).items) {
      const index = indexOf.get(`${columnSetOf(channel)} ${item.tag}`);
      if (index === undefined) continue;
      items[index] = items[index] === null ? cellOf(item) : `${items[index]} | ${cellOf(item)}`;
    }
    const identity = [
      isoTime(utcOf(mission, place)),
      elapsedOf(place),
      bannerAt(mission, time),
      channel.set,
      channel.pidOf(row),
    ];
    yield [...identity, ...geometryCells(channel.geometry(row)), ...items];
  }
}

/** CSV with a row for each packet: time and geometry, then a column for each item, as sent. */
export function packetTable(mission: Mission, selection: Selection): Iterable<string> {
  const columns = itemColumns(mission.channels);
  return csvText([...FIXED_COLUMNS, ...columns.map(titleOf)], rows(mission, selection, columns));
}
