import { useRecording } from './recording';

/** Runs `reset` whenever what is open is closed or replaced, but not when the same is read again. */
export function onNextRecording(reset: () => void): void {
  useRecording.subscribe((now, before) => now.generation !== before.generation && reset());
}
