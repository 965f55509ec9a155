import { createStore, get, update } from 'idb-keyval';
import type { Mark } from '../../formats/session/mark';
import { readSession, type Session, writeSession } from '../../formats/session/session-file';

const database = createStore('groundtrack-markup', 'sessions');

function tryRead(stored: unknown): Session | null {
  try {
    return readSession(String(stored));
  } catch {
    return null;
  }
}

/** One recording's markup in the browser's storage, as the text of a session file. */
export class MarkupShelf {
  /** What was stored but is damaged or from a newer release. It is never written over. */
  readonly unreadable: string[] = [];
  /** The marks as this page last read or wrote them. */
  private known: readonly Mark[] = [];

  constructor(
    private readonly name: string,
    private readonly recording: Session['recording'],
  ) {}

  private get key(): string {
    return `${this.name}/${this.unreadable.length}`;
  }

  async read(): Promise<Session | null> {
    for (;;) {
      const stored: unknown = await get(this.key, database);
      if (stored === undefined) return null;
      const session = tryRead(stored);
      if (session) {
        this.known = session.marks;
        return session;
      }
      this.unreadable.push(String(stored));
    }
  }

  /** Stores only what changed here, so that two tabs on one recording do not undo each other's work. */
  async write(marks: readonly Mark[], unread: readonly unknown[]): Promise<void> {
    const change = (stored: unknown) => {
      const session = stored === undefined ? null : readSession(String(stored));
      const merged = new Map(session?.marks.map((mark) => [mark.id, mark]));
      const [before, ids] = [new Set(this.known), new Set(marks.map(({ id }) => id))];
      for (const { id } of before) if (!ids.has(id)) merged.delete(id);
      for (const mark of marks) if (!session || !before.has(mark)) merged.set(mark.id, mark);
      const allUnread = distinct([...(session?.unread ?? []), ...unread]);
      return writeSession({ recording: this.recording, marks: [...merged.values()], unread: allUnread });
    };
    await update(this.key, change, database);
    this.known = marks;
  }
}

export function distinct(entries: readonly unknown[]): unknown[] {
  return [...new Map(entries.map((entry) => [JSON.stringify(entry), entry])).values()];
}
