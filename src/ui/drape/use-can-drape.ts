import { useRecording } from '../../store/recording';

/** Whether there are both pictures and the metadata to place them. */
export function useCanDrape(): boolean {
  return useRecording(({ mission }) => Boolean(mission?.primary && mission.contents.videoPid !== null));
}
