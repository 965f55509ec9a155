import { create } from 'zustand';
import { onNextRecording } from '../../store/on-next-recording';

/** Null stands for the first tab. */
export const useChosenTab = create<string | null>(() => null);

/** Brings the tab with this slot id to the front. */
export function showTab(id: string): void {
  useChosenTab.setState(id);
}

onNextRecording(() => useChosenTab.setState(null));
