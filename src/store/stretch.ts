import { create } from 'zustand';
import { onNextRecording } from './on-next-recording';

/** Seconds on the timeline. */
export interface Stretch {
  start: number;
  end: number;
}

/** The part between the in and out marks, which exports, the mosaic and looping work on. */
export const useStretch = create<{ stretch: Stretch | null }>(() => ({ stretch: null }));

/** Takes the ends in either order. Ends that meet choose nothing. */
export function chooseStretch(from: number, to: number): void {
  useStretch.setState({
    stretch: from === to ? null : { start: Math.min(from, to), end: Math.max(from, to) },
  });
}

export function clearStretch(): void {
  useStretch.setState({ stretch: null });
}

onNextRecording(clearStretch);
