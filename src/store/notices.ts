import { create } from 'zustand';

export interface Notice {
  id: number;
  tone: 'info' | 'warning' | 'error';
  /** Names the cause and what to do. */
  message: string;
  action?: { label: string; run(): void };
}

const MOST_SHOWN = 5;
let nextId = 1;

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

/** Tells the user something. It replaces a notice with the same words. */
export function notify(tone: Notice['tone'], message: string, action?: Notice['action']): void {
  useNotices.setState(({ notices }) => {
    const others = notices.filter((notice) => notice.message !== message);
    return { notices: [...others, { id: nextId++, tone, message, action }].slice(-MOST_SHOWN) };
  });
}

export function dismissNotice(id: number): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
}
