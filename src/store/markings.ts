import { create } from 'zustand';
import type { Marking } from '../mission/marking';

/** What something that is open beside the recording says about how it must be handled. */
export interface SourceMarking {
  /** Null for a source that is unmarked. */
  marking: Marking | null;
  /** Such as `EXERCISE, SIMULATED DATA`, for data that is not from a real operation. */
  exercise?: string;
}

/** By the name of the source, such as `GMTI`. The banner shows the highest of these and the recording's own. */
export const useSourceMarkings = create<Readonly<Record<string, SourceMarking>>>(() => ({}));

/** Null withdraws the source, once it is closed. */
export function setSourceMarking(source: string, marking: SourceMarking | null): void {
  const others = Object.entries(useSourceMarkings.getState()).filter(([name]) => name !== source);
  useSourceMarkings.setState(Object.fromEntries(marking ? [...others, [source, marking]] : others), true);
}
