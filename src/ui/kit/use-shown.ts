import { useRef } from 'react';
import type { MissionState } from '../../mission/state';
import { usePlayhead } from '../../store/playhead';

/** Something small and plain that is read from the frame shown. The component renders only when it differs. */
export function useShown<Shown>(read: (state: MissionState) => Shown): Shown | null {
  const last = useRef<{ json: string; shown: Shown | null }>(null);
  return usePlayhead(({ state }) => {
    const shown = state && read(state);
    const json = JSON.stringify(shown);
    if (last.current?.json !== json) last.current = { json, shown };
    return last.current.shown;
  });
}
