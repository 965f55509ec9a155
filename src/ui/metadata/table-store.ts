import { useLayoutEffect } from 'react';
import * as v from 'valibot';
import { create } from 'zustand';
import { onNextRecording } from '../../store/on-next-recording';
import { usePlayhead } from '../../store/playhead';
import { createPreferences } from '../../store/preferences';
import { useSettings } from '../../store/settings';
import { channelName } from '../format/channel';
import { rowsOf, type Row } from './rows';
import { sectionsAt } from './sections';

/** Pinned rows are listed a second time, above the rest. */
export type ListName = 'pinned' | 'all';

interface TableView {
  query: string;
  expanded: ReadonlySet<string>;
  chosen: { list: ListName; id: string } | null;
}

export const useTableView = create<TableView>(() => ({ query: '', expanded: new Set(), chosen: null }));
export const usePinned = createPreferences('metadata', { pinned: v.fallback(v.array(v.string()), []) });

/** The rows at the frame shown, by id. Each row of the page watches only its own. */
export const useRows = create(() => ({
  all: new Map<string, Row>(),
  pinned: new Map<string, Row>(),
  /** The id of each channel's first row, with the channel's name. */
  headings: new Map<string, string>(),
  /** Whether anything is in force, searched for or not. */
  hasValues: false,
}));

onNextRecording(() => useTableView.setState({ query: '', chosen: null }));

const idOf = ({ channel, key }: Row) => `${channel.pid}/${key}`;
const byId = (rows: Row[]) => new Map(rows.map((row) => [idOf(row), row]));

function refreshRows(): void {
  const { state } = usePlayhead.getState();
  const options = { ...useSettings.getState(), ...useTableView.getState(), ...usePinned.getState() };
  const sections = (state ? sectionsAt(state) : []).map((section) => rowsOf(section, options));
  const firstRows = sections.flatMap(({ rows }) => rows.slice(0, 1));
  useRows.setState({
    all: byId(sections.flatMap(({ rows }) => rows)),
    pinned: byId(sections.flatMap(({ pinned }) => pinned)),
    headings: new Map(firstRows.map((row) => [idOf(row), channelName(row.channel)])),
    hasValues: sections.length > 0,
  });
}

/** Keeps `useRows` on the frame shown while the table is on the screen. */
export function useFreshRows(): void {
  useLayoutEffect(() => {
    refreshRows();
    const stops = [
      usePlayhead.subscribe((now, before) => now.state !== before.state && refreshRows()),
      useTableView.subscribe(refreshRows),
      usePinned.subscribe(refreshRows),
      useSettings.subscribe(refreshRows),
    ];
    return () => {
      for (const stop of stops) stop();
      // The rows would otherwise keep a closed recording's index alive.
      useRows.setState(useRows.getInitialState());
    };
  }, []);
}

export function toggleExpanded(key: string): void {
  const expanded = new Set(useTableView.getState().expanded);
  if (!expanded.delete(key)) expanded.add(key);
  useTableView.setState({ expanded });
}

export function togglePinned(key: string): void {
  const { pinned } = usePinned.getState();
  usePinned.setState({
    pinned: pinned.includes(key) ? pinned.filter((pin) => pin !== key) : [...pinned, key],
  });
}
