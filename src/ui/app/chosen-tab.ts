import { create } from 'zustand';
import { useRecording } from '../../store/recording';

/** Null stands for the first tab. */
export const useChosenTab = create<string | null>(() => null);

/** Brings the tab with this slot id to the front. */
export function showTab(id: string): void {
  useChosenTab.setState(id);
}

useRecording.subscribe((now, before) => now.generation !== before.generation && useChosenTab.setState(null));
