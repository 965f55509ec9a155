import { CloudSun, MapPin } from 'lucide-react';
import type { Item } from '../../formats/misb/item';
import type { LonLat } from '../../geo/position';
import type { MissionState } from '../../mission/state';
import { hasWeather, platformWeather, type WeatherStation, weatherStationsAt } from '../../mission/weather';
import { showOnMap } from '../../store/map/map';
import { useRecording } from '../../store/recording';
import { type Settings, useSettings } from '../../store/settings';
import { type Line, lineOf, Lines } from '../metadata/item-list';
import { formatsFor } from '../format/formats';
import { formatNumber } from '../format/numbers';
import { formatDuration, formatUtc } from '../format/time';
import { formatBearing } from '../format/units';
import { IconButton } from '../kit/button';
import { EmptyState, Hint, Panel, PanelScroll, Section } from '../kit/panel';
import { useShown } from '../kit/use-shown';
import type { Slot } from '../slots';

interface Report {
  title: string;
  notes: string[];
  position: LonLat | null;
  lines: Line[];
}

const MOST_STATIONS = 50;
const FIRST_MEASUREMENT_TAG = 6;
/** Temperature, dew point, humidity, pressure, visibility, cloud and precipitation come before the rest. */
const LEADING_TAGS = [16, 20, 19, 6, 25, 24, 9, 10, 11, 33, 34];
const FRESH_SECONDS = 5;

/** By unit: weather is read to fewer places than it is sent with, and all pressures in one unit. */
const ROUNDED: Partial<Record<string, (value: number) => string>> = {
  '°': (degrees) => formatBearing(degrees, 0),
  '°C': (celsius) => `${formatNumber(celsius, 1)} °C`,
  '%': (percent) => `${formatNumber(percent)} %`,
  Pa: (pascals) => `${formatNumber(pascals / 100, 1)} hPa`,
  mbar: (millibars) => `${formatNumber(millibars, 1)} hPa`,
};

function weatherLine(item: Item, settings: Settings): Line {
  const [name, text] = lineOf(item, settings);
  const round = item.flaw ? undefined : ROUNDED[item.definition?.unit ?? ''];
  return [name, round && typeof item.value === 'number' ? round(item.value) : text];
}

function stationReport({ name, position, age, items }: WeatherStation, settings: Settings): Report {
  const rank = (tag: number) =>
    LEADING_TAGS.includes(tag) ? LEADING_TAGS.indexOf(tag) - LEADING_TAGS.length : tag;
  const measured = items
    .filter(({ tag }) => tag >= FIRST_MEASUREMENT_TAG)
    .sort((a, b) => rank(a.tag) - rank(b.tag));
  const lines = measured.map((item) => weatherLine(item, settings));
  const validAt = items.find(({ tag }) => tag === 1)?.value;
  const notes = [
    position && formatsFor(settings).position(position),
    typeof validAt === 'number' && `Measured ${formatUtc(validAt, 0)} UTC`,
    age >= FRESH_SECONDS && `Last report ${formatDuration(Math.floor(age))} ago`,
  ];
  return {
    title: name ?? 'Unnamed station',
    notes: notes.filter((note) => typeof note === 'string'),
    position,
    lines,
  };
}

function reportsAt(state: MissionState, settings: Settings): Report[] {
  const lines = platformWeather(state).map((item) => weatherLine(item, settings));
  const stations = weatherStationsAt(state.mission, state.time).slice(0, MOST_STATIONS);
  return [
    ...(lines.length > 0 ? [{ title: 'At the aircraft', notes: [], position: null, lines }] : []),
    ...stations.map((station) => stationReport(station, settings)),
  ];
}

function WeatherTab() {
  const settings = useSettings();
  const reports = useShown((state) => reportsAt(state, settings)) ?? [];
  if (reports.length === 0) {
    return (
      <EmptyState icon={CloudSun} title="No weather at this frame">
        The recording has weather data at other times. Play on, or move along the timeline.
      </EmptyState>
    );
  }
  return (
    <Panel>
      <PanelScroll>
        {reports.map(({ title, notes, position, lines }, index) => (
          <Section
            key={index}
            title={title}
            actions={
              position && (
                <IconButton
                  size="small"
                  icon={MapPin}
                  label={`Show ${title} on the map`}
                  onClick={() => showOnMap([position])}
                />
              )
            }
          >
            {notes.length > 0 && (
              <div>
                {notes.map((note, line) => (
                  <Hint key={line}>{note}</Hint>
                ))}
              </div>
            )}
            <Lines lines={lines} />
          </Section>
        ))}
      </PanelScroll>
    </Panel>
  );
}

export default {
  id: 'weather',
  label: 'Weather',
  order: 30,
  icon: CloudSun,
  useAvailable: () => useRecording(({ mission }) => hasWeather(mission)),
  Component: WeatherTab,
} satisfies Slot;
