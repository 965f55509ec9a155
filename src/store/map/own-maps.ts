import { create } from 'zustand';
import type { Overlay } from '../../formats/overlay/overlay';
import { messageOf } from '../../formats/problem';
import type { Bounds, TileSet } from '../../formats/tiles/tile-set';
import { unwrapNear } from '../../geo/angles';
import { geometryAt } from '../../mission/state';
import { onNextRecording } from '../on-next-recording';
import { showOnMap } from './map';
import { dismissNotice, notify, useNotices } from '../notices';
import type { Candidate } from '../opening/opener';
import { usePlayhead } from '../playhead';
import { useRecording } from '../recording';

export type OwnMapContent =
  { kind: 'overlay'; overlay: Overlay; bounds: Bounds } | { kind: 'tiles'; tiles: TileSet };

/**
 * A file of the user's on the map. It stays from one recording to the next, unless it `isLinked`: an
 * overlay that came by URL with a recording, as the demo's roads do.
 */
export type OwnMap = OwnMapContent & { id: number; name: string; shown: boolean; isLinked: boolean };

/** From the bottom up. */
export const useOwnMaps = create<OwnMap[]>(() => []);

let nextId = 1;

/** A file that takes longer than this to read gets a notice meanwhile. */
const PATIENCE_MILLISECONDS = 800;

onNextRecording(() => useOwnMaps.setState((maps) => maps.filter((map) => !map.isLinked), true));

export function removeOwnMap(id: number): void {
  const removed = useOwnMaps.getState().find((map) => map.id === id);
  useOwnMaps.setState((maps) => maps.filter((map) => map !== removed), true);
  if (removed?.kind === 'tiles') removed.tiles.close?.();
}

export function switchOwnMap(id: number, shown: boolean): void {
  useOwnMaps.setState((maps) => maps.map((map) => (map.id === id ? { ...map, shown } : map)), true);
}

const boundsOf = (map: OwnMapContent) => (map.kind === 'tiles' ? map.tiles.bounds : map.bounds);

/** Null while the flight has no place. */
function liesUnderFlight(map: OwnMapContent): boolean | null {
  const { mission } = useRecording.getState();
  const center = mission && geometryAt(mission, usePlayhead.getState().time)?.center;
  if (!center) return null;
  const [west, south, east, north] = boundsOf(map);
  const lon = unwrapNear(center[0], (west + east) / 2);
  return lon >= west && lon <= east && center[1] >= south && center[1] <= north;
}

export function goToOwnMap(map: OwnMapContent): void {
  const [west, south, east, north] = boundsOf(map);
  // The places between keep a wide map from being taken the short way round.
  showOnMap(
    [0.5, 0, 0.25, 0.75, 1].map((share) => [west + (east - west) * share, south + (north - south) * share]),
  );
}

function addOwnMap({ name, spec }: Candidate, content: OwnMapContent): void {
  const older = useOwnMaps.getState().find((map) => map.name === name);
  if (older) removeOwnMap(older.id);
  const isMapOpen = useRecording.getState().status === 'open';
  const isLinked = isMapOpen && spec.kind === 'url' && content.kind === 'overlay';
  useOwnMaps.setState((maps) => [...maps, { ...content, id: nextId++, name, shown: true, isLinked }], true);
  const warnings = content.kind === 'overlay' ? content.overlay.warnings : [];
  if (warnings.length === 0 && (liesUnderFlight(content) ?? isLinked)) return;
  const added = isMapOpen
    ? `${name} is on the map.`
    : `${name} will be on the map when you open a recording.`;
  const action = isMapOpen ? { label: 'Go there', run: () => goToOwnMap(content) } : undefined;
  notify(warnings.length > 0 ? 'warning' : 'info', [added, ...warnings].join(' '), action);
}

/** One that fails does not stop the others. A file replaces an earlier one of its name. */
export async function openOwnMaps(
  candidates: Candidate[],
  read: (candidate: Candidate) => Promise<OwnMapContent>,
): Promise<void> {
  for (const candidate of candidates) {
    const waiting = `Reading ${candidate.name}…`;
    const timer = setTimeout(() => notify('info', waiting), PATIENCE_MILLISECONDS);
    try {
      addOwnMap(candidate, await read(candidate));
    } catch (error) {
      notify('error', `${candidate.name} cannot be shown on the map. ${messageOf(error)}`);
    }
    clearTimeout(timer);
    const shown = useNotices.getState().notices.find(({ message }) => message === waiting);
    if (shown) dismissNotice(shown.id);
  }
}
