import { useShallow } from 'zustand/react/shallow';
import { useRecording } from '../../store/recording';

/** The mission changes in place; this object is new each time it does, so that it can be a dependency. */
export function useMission() {
  return useRecording(useShallow(({ mission, revision }) => ({ mission, revision })));
}
