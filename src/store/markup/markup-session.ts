import { create } from 'zustand';
import { InputError, messageOf } from '../../formats/problem';
import { type Mark, mergeMarks } from '../../formats/session/mark';
import { type Session, writeSession } from '../../formats/session/session-file';
import { counted } from '../../formats/text/counted';
import { changeMarks, undoMarkup, useMarkup } from './markup';
import { bannerOfSession } from './markup-marking';
import { distinct, MarkupShelf } from './markup-shelf';
import { notify } from '../notices';
import { type Recording, useRecording } from '../recording';

interface MarkupStorage {
  saving: boolean;
  /** Why the latest changes are not in the browser's storage, and what to do. */
  failure: string | null;
  /** Stored markup of this recording that cannot be read, as it was found. */
  unreadable: string[];
}

export const useMarkupStorage = create<MarkupStorage>(() => ({
  saving: false,
  failure: null,
  unreadable: [],
}));

/** The markup of one recording, for as long as it is open or has changes that could not be stored. */
interface Sitting {
  name: string;
  recording: Session['recording'];
  shelf: MarkupShelf;
  marks: Mark[];
  /** The marks as the browser's storage has them. */
  safe: Mark[];
  unread: unknown[];
  /** Reads and writes, one after another. */
  queue: Promise<void>;
}

let current: Sitting | null = null;
const unsaved = new Map<string, Sitting>();
/** The marks that were last handed out as a file. */
let exported: Mark[] | null = null;

/** Only a recording has the same timeline each time that it is opened. Other marks are placed by UTC. */
const withoutTime = (mark: Mark): Mark => ({ ...mark, time: null });

function storageFailure(error: unknown): string {
  const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
  const cause = isFull
    ? 'the browser’s storage is full'
    : `the browser’s storage failed (${messageOf(error)})`;
  return `Your markup is not being saved: ${cause}. It is still here; save a session file from the Markup tab before you close this page.`;
}

async function store(sitting: Sitting): Promise<void> {
  const { marks, unread, shelf, name } = sitting;
  try {
    if (marks !== sitting.safe) await shelf.write(marks, unread);
    sitting.safe = marks;
    unsaved.delete(name);
    if (sitting === current) useMarkupStorage.setState({ saving: marks !== sitting.marks, failure: null });
  } catch (error) {
    const failure = storageFailure(error);
    if (!unsaved.has(name)) notify('error', failure);
    unsaved.set(name, sitting);
    if (sitting === current) useMarkupStorage.setState({ saving: false, failure });
  }
}

async function restore(sitting: Sitting): Promise<void> {
  // If storage cannot be read it cannot be written either, and the first change will say so.
  const session = await sitting.shelf.read().catch(() => null);
  const stored = (session?.marks ?? []).map((mark) =>
    sitting.recording.fingerprint ? mark : withoutTime(mark),
  );
  const isUntouched = sitting.marks === sitting.safe;
  sitting.marks = mergeMarks(stored, sitting.marks);
  sitting.unread = session?.unread ?? [];
  if (isUntouched) sitting.safe = sitting.marks;
  if (sitting !== current) return;
  useMarkup.setState({ marks: sitting.marks, past: [], future: [] });
  useMarkupStorage.setState({ unreadable: sitting.shelf.unreadable });
  if (sitting.shelf.unreadable.length > 0) {
    notify(
      'warning',
      'Markup saved earlier for this recording is damaged or from a newer Groundtrack. It is kept untouched; the Markup tab can save it as a file.',
    );
  }
}

function startSitting(name: string, recording: Session['recording']): Sitting {
  const marks: Mark[] = [];
  const shelf = new MarkupShelf(name, recording);
  const sitting = { name, recording, shelf, marks, safe: marks, unread: [], queue: Promise.resolve() };
  sitting.queue = restore(sitting);
  return sitting;
}

function follow({ status, kind, name: title, fingerprint }: Recording): void {
  const name = fingerprint ?? (status === 'open' ? `${kind} ${title}` : null);
  if (name === (current?.name ?? null)) return;
  const held = name === null ? undefined : unsaved.get(name);
  current = null;
  useMarkupStorage.setState(useMarkupStorage.getInitialState());
  const next = held ?? (name === null ? null : startSitting(name, { name: title, fingerprint }));
  useMarkup.setState({ ...useMarkup.getInitialState(), marks: next?.marks ?? [] });
  current = next;
  if (held) queueStore(held);
}

function queueStore(sitting: Sitting): void {
  useMarkupStorage.setState({ saving: sitting.marks !== sitting.safe });
  sitting.queue = sitting.queue.then(() => store(sitting));
}

follow(useRecording.getState());
useRecording.subscribe(follow);
useMarkup.subscribe(({ marks }) => {
  if (!current || marks === current.marks) return;
  current.marks = marks;
  queueStore(current);
});
addEventListener('beforeunload', (event) => {
  const sittings = [...unsaved.values(), ...(current ? [current] : [])];
  if (sittings.some((sitting) => sitting.marks !== sitting.safe && sitting.marks !== exported))
    event.preventDefault();
});

/** The text of a session file with the markup of what is open. */
export function exportSession(): string {
  const { marks } = useMarkup.getState();
  const { name, fingerprint } = useRecording.getState();
  exported = marks;
  return writeSession(
    { recording: { name, fingerprint }, marks, unread: current?.unread ?? [] },
    bannerOfSession(marks),
  );
}

/** Adds a file's marks to those of what is open, as one step of undo. */
export async function importSession(fileName: string, session: Session): Promise<void> {
  const sitting = current;
  const origin = session.recording.name || 'another recording';
  await sitting?.queue;
  if (!sitting || sitting !== current)
    throw new InputError(`Open ${origin} first, or drop both files together.`);

  const { fingerprint } = session.recording;
  const isSameRecording = fingerprint !== null && fingerprint === sitting.recording.fingerprint;
  const present = new Set(sitting.marks);
  const merged = mergeMarks(sitting.marks, isSameRecording ? session.marks : session.marks.map(withoutTime));
  const taken = merged.filter((mark) => !present.has(mark)).length;
  sitting.unread = distinct([...sitting.unread, ...session.unread]);
  if (taken > 0) changeMarks(merged);

  const caveats = [
    fingerprint && !isSameRecording && `It was made on ${origin}, so its marks are placed in time by UTC.`,
    session.unread.length > 0 &&
      `Not shown: ${counted(session.unread.length, 'mark')} damaged or from a newer Groundtrack.`,
  ].filter(Boolean);
  const summary =
    taken > 0
      ? `Took ${counted(taken, 'mark')} from ${fileName}.`
      : `${fileName} has no marks that are new here.`;
  const undo = () => useMarkup.getState().marks === merged && undoMarkup();
  notify(
    caveats.length > 0 ? 'warning' : 'info',
    [summary, ...caveats].join(' '),
    taken > 0 ? { label: 'Undo', run: undo } : undefined,
  );
}
