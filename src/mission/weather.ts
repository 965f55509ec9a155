import type { Item } from '../formats/misb/item';
import { itemsToJson, numberOf, textOf } from '../formats/misb/values';
import type { LonLat } from '../geo/position';
import type { Channel } from './channel';
import { rowForFrame } from './clock';
import { type HeldItem, itemsOfRow } from './held-items';
import { HeldLedger } from './held-ledger';
import type { Mission } from './mission';
import { oneFor } from './recent-cache';
import { everSends } from './sent-sets';
import type { MissionState } from './state';

export interface WeatherStation {
  /** Its Reporting ID, if it sends one. */
  name: string | null;
  position: LonLat | null;
  /** Seconds since its last report. */
  age: number;
  /** ST 0809 items, each as last reported, in tag order. */
  items: Item[];
}

/** Wind, temperature, humidity, pressures, density altitude and icing. */
const PLATFORM_WEATHER_TAGS = [35, 36, 39, 55, 37, 49, 53, 38, 103, 34];
/** ST 0809 has no 30 s rule, and stations may report only hourly. */
const REPORT_HOLD_SECONDS = 3 * 3600;
/** A stream that repeats its reports with every frame need not be searched that far back. */
const MOST_REPORTS = 2048;

export function hasWeather(mission: Mission | null): boolean {
  return everSends(mission, PLATFORM_WEATHER_TAGS, 'ST0809');
}

/** What the aircraft itself measures. */
export function platformWeather({ items }: MissionState): HeldItem[] {
  return PLATFORM_WEATHER_TAGS.flatMap((tag) =>
    items.filter((item) => item.tag === tag && item.value !== null && !item.supersededBy),
  );
}

const ledgerOf = oneFor(
  (channel: Channel) =>
    new HeldLedger<{ station: string; item: Item }>(channel, (row, keep) => {
      const items = itemsOfRow(channel, row);
      const json = itemsToJson(items);
      // With no name, a station is known by its place, to about a kilometre.
      const station = textOf(json[3]) ?? `${numberOf(json[4])?.toFixed(2)} ${numberOf(json[5])?.toFixed(2)}`;
      for (const item of items) keep(`${item.tag} ${station}`, { station, item });
    }),
);

function stationsOf(channel: Channel, row: number, time: number): WeatherStation[] {
  const searched = channel.has(row - MOST_REPORTS) ? time - channel.time(row - MOST_REPORTS) : Infinity;
  const reports = new Map<string, { row: number; items: Item[] }>();
  for (const sent of ledgerOf(channel).at(row, time, Math.min(REPORT_HOLD_SECONDS, searched)).values()) {
    const report = reports.get(sent.value.station) ?? { row: sent.row, items: [] };
    report.row = Math.max(report.row, sent.row);
    report.items.push(sent.value.item);
    reports.set(sent.value.station, report);
  }
  return [...reports]
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([, report]) => {
      const items = report.items.filter(({ value }) => value !== null).sort((a, b) => a.tag - b.tag);
      const json = itemsToJson(items.filter(({ flaw }) => !flaw));
      const [lon, lat] = [numberOf(json[5]), numberOf(json[4])];
      const age = Math.max(0, time - channel.time(report.row));
      return {
        name: textOf(json[3]),
        position: lon === null || lat === null ? null : [lon, lat],
        age,
        items,
      };
    });
}

/** The stations that have reported by `time`. */
export function weatherStationsAt(mission: Mission, time: number): WeatherStation[] {
  return mission.channels
    .filter(({ set }) => set === 'ST0809')
    .flatMap((channel) => stationsOf(channel, rowForFrame(mission, channel, time), time));
}
