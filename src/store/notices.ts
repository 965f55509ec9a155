import { create } from 'zustand';

export interface Notice {
  id: number;
  tone: 'info' | 'warning' | 'error';
  /** Names the cause and what to do. */
  message: string;
  action?: { label: string; run(): void };
}

const MOST_SHOWN = 5;
const GRAVITY = { info: 0, warning: 1, error: 2 };
let nextId = 1;

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

/** The oldest of the least grave gives way, so that a run of small news cannot push an error off the screen. */
function withRoomForOne(notices: Notice[]): Notice[] {
  if (notices.length < MOST_SHOWN) return notices;
  const [least] = notices.toSorted((a, b) => GRAVITY[a.tone] - GRAVITY[b.tone]);
  return notices.filter((notice) => notice !== least);
}

/** Tells the user something. It replaces a notice with the same words. */
export function notify(tone: Notice['tone'], message: string, action?: Notice['action']): void {
  useNotices.setState(({ notices }) => {
    const others = notices.filter((notice) => notice.message !== message);
    return { notices: [...withRoomForOne(others), { id: nextId++, tone, message, action }] };
  });
}

export function dismissNotice(id: number): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
}
