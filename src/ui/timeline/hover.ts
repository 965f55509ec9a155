import { create } from 'zustand';

interface Hover {
  /** The time under the pointer, or null while it is elsewhere. */
  time: number | null;
  /** What the lane under the pointer says of that time. */
  note: string | null;
}

export const useHover = create<Hover>(() => ({ time: null, note: null }));
