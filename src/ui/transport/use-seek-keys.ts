import { useShortcut } from '../kit/shortcuts';
import { clampTime } from '../timeline/scale';
import { intendedTime, seek } from '../../store/seek';
import { extentOf } from '../timeline/view';

const group = 'Playback';

function seekTo(time: number): void {
  seek(clampTime(time, extentOf()));
}

function skip(key: string, seconds: number): void {
  seekTo(intendedTime() + (key.endsWith('Left') ? -seconds : seconds));
}

export function goToStart(): void {
  seekTo(0);
}

export function useSeekKeys(): void {
  useShortcut(
    { keys: ['ArrowLeft', 'ArrowRight'], label: '5 seconds back, forward', group, repeats: true },
    (key) => skip(key, 5),
  );
  useShortcut(
    { keys: ['Shift+ArrowLeft', 'Shift+ArrowRight'], label: '1 minute back, forward', group, repeats: true },
    (key) => skip(key, 60),
  );
  useShortcut({ keys: ['Home', 'End'], label: 'Go to the start, the end', group }, (key) =>
    seekTo(key === 'Home' ? 0 : Infinity),
  );
}
