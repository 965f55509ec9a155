import { create } from 'zustand';
import { isoTime } from '../../export/iso-time';
import { fromInstant, type Mark } from '../../formats/session/mark';
import type { LonLat } from '../../geo/position';
import type { Mission } from '../../mission/mission';
import { usePlayhead } from '../playhead';
import { bannerOfNewMark, publishMarkingOf } from './markup-marking';

interface Markup {
  /** In the order in which they were made. */
  marks: Mark[];
  selectedId: string | null;
  past: Mark[][];
  future: Mark[][];
  /** What was last typed into. Typing on there is part of the same step of undo. */
  typingIn: string | null;
}

const MOST_UNDO_STEPS = 200;

export const KIND_NAMES: Record<Mark['kind'], string> = {
  bookmark: 'Bookmark',
  point: 'Point',
  line: 'Line',
  area: 'Area',
};

export const useMarkup = create<Markup>(() => ({
  marks: [],
  selectedId: null,
  past: [],
  future: [],
  typingIn: null,
}));

useMarkup.subscribe((now, before) => now.marks !== before.marks && publishMarkingOf(now.marks));

/** One step of undo. */
export function changeMarks(marks: Mark[], typingIn: string | null = null): void {
  useMarkup.setState((old) => ({
    marks,
    past: typingIn && typingIn === old.typingIn ? old.past : [...old.past, old.marks].slice(-MOST_UNDO_STEPS),
    future: [],
    typingIn,
  }));
}

export function undoMarkup(): void {
  const { marks, past, future } = useMarkup.getState();
  const previous = past.at(-1);
  if (previous)
    useMarkup.setState({
      marks: previous,
      past: past.slice(0, -1),
      future: [marks, ...future],
      typingIn: null,
    });
}

export function redoMarkup(): void {
  const { marks, past, future } = useMarkup.getState();
  const [next, ...later] = future;
  if (next) useMarkup.setState({ marks: next, past: [...past, marks], future: later, typingIn: null });
}

export function selectMark(selectedId: string | null): void {
  useMarkup.setState({ selectedId, typingIn: null });
}

function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) =>
    part.toString(16).padStart(8, '0'),
  ).join('');
}

function nextName(kind: Mark['kind'], marks: Mark[]): string {
  const pattern = new RegExp(`^${KIND_NAMES[kind]} (\\d{1,6})$`);
  const highest = marks.reduce((most, { name }) => Math.max(most, Number(pattern.exec(name)?.[1] ?? 0)), 0);
  return `${KIND_NAMES[kind]} ${highest + 1}`;
}

/** Adds a mark at the frame shown, and selects it. */
export function addMark(kind: Mark['kind'], coordinates: LonLat[]): void {
  const { marks } = useMarkup.getState();
  const { time, state } = usePlayhead.getState();
  const mark: Mark = {
    id: randomId(),
    kind,
    name: nextName(kind, marks),
    note: '',
    coordinates,
    time,
    utc: isoTime(state?.utc),
    modified: new Date().toISOString(),
    marking: bannerOfNewMark(),
  };
  changeMarks([...marks, mark]);
  selectMark(mark.id);
}

export function addBookmark(): void {
  const center = usePlayhead.getState().state?.geometry?.center;
  addMark('bookmark', center ? [center] : []);
}

export function editMark(id: string, change: Partial<Pick<Mark, 'name' | 'note' | 'coordinates'>>): void {
  const edit = (mark: Mark) =>
    mark.id === id ? { ...mark, ...change, modified: new Date().toISOString() } : mark;
  changeMarks(
    useMarkup.getState().marks.map(edit),
    change.coordinates ? null : `${id} ${Object.keys(change)}`,
  );
}

export function removeMark(id: string): void {
  changeMarks(useMarkup.getState().marks.filter((mark) => mark.id !== id));
}

/** Where a mark falls on the timeline. One from another recording is placed by UTC; null if that is outside. */
export function timeOfMark({ time, utc }: Mark, mission: Mission | null): number | null {
  if (time !== null || utc === null || !mission) return time;
  const placed = mission.timeAtUtc(fromInstant(utc));
  return placed !== null && placed >= mission.start && placed <= mission.end ? placed : null;
}
