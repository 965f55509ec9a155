import { CloudSun, MapPin } from 'lucide-react';
import type { LonLat } from '../../geo/position';
import type { MissionState } from '../../mission/state';
import { hasWeather, platformWeather, type WeatherStation, weatherStationsAt } from '../../mission/weather';
import { showOnMap } from '../../store/map';
import { useRecording } from '../../store/recording';
import { type Settings, useSettings } from '../../store/settings';
import { type Line, lineOf, Lines } from '../features/item-list';
import { formatsFor } from '../format/formats';
import { formatNumber } from '../format/numbers';
import { formatDuration, formatUtc } from '../format/time';
import { IconButton } from '../kit/button';
import { EmptyState, Hint, Panel, PanelScroll, Section } from '../kit/panel';
import { useShown } from '../kit/use-shown';
import type { Slot } from '../slots';

interface Report {
  title: string;
  note: string;
  position: LonLat | null;
  lines: Line[];
}

const MOST_STATIONS = 50;
const FIRST_MEASUREMENT_TAG = 6;
const PRESSURE_TAG = 6;
/** Temperature, dew point, humidity, pressure, visibility, cloud and precipitation come before the rest. */
const LEADING_TAGS = [16, 20, 19, 6, 25, 24, 9, 10, 11, 33, 34];
const FRESH_SECONDS = 5;

function stationReport({ name, position, age, items }: WeatherStation, settings: Settings): Report {
  const rank = (tag: number) =>
    LEADING_TAGS.includes(tag) ? LEADING_TAGS.indexOf(tag) - LEADING_TAGS.length : tag;
  const measured = items
    .filter(({ tag }) => tag >= FIRST_MEASUREMENT_TAG)
    .sort((a, b) => rank(a.tag) - rank(b.tag));
  const lines = measured.map((item): Line => {
    const [label, text] = lineOf(item, settings);
    return [
      label,
      item.tag === PRESSURE_TAG && typeof item.value === 'number'
        ? `${formatNumber(item.value / 100, 1)} hPa`
        : text,
    ];
  });
  const validAt = items.find(({ tag }) => tag === 1)?.value;
  const notes = [
    position && formatsFor(settings).position(position),
    typeof validAt === 'number' && `Measured ${formatUtc(validAt, 0)} UTC`,
    age >= FRESH_SECONDS && `Last report ${formatDuration(Math.floor(age))} ago`,
  ];
  return { title: name ?? 'Unnamed station', note: notes.filter(Boolean).join(' · '), position, lines };
}

function reportsAt(state: MissionState, settings: Settings): Report[] {
  const lines = platformWeather(state).map((item) => lineOf(item, settings));
  const stations = weatherStationsAt(state.mission, state.time).slice(0, MOST_STATIONS);
  return [
    ...(lines.length > 0 ? [{ title: 'At the aircraft', note: '', position: null, lines }] : []),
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
        {reports.map(({ title, note, position, lines }, index) => (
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
            {note && <Hint>{note}</Hint>}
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
