import { create } from 'zustand';
import { onNextRecording } from '../../store/on-next-recording';

interface Hover {
  /** The time under the pointer, or null while it is elsewhere. */
  time: number | null;
  /** What the lane under the pointer says of that time. */
  note: string | null;
}

export const useHover = create<Hover>(() => ({ time: null, note: null }));

// A timeline that is taken from under the pointer never hears the pointer leave.
onNextRecording(() => useHover.setState(useHover.getInitialState()));
