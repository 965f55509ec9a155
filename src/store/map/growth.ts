import { useRecording } from '../recording';

/** Calls `listener` once the mission has changed, at most this often. Returns the function that ends that. */
export function onGrowth(milliseconds: number, listener: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const unsubscribe = useRecording.subscribe((now, before) => {
    if (now.revision === before.revision) return;
    timer ??= setTimeout(() => {
      timer = undefined;
      listener();
    }, milliseconds);
  });
  return () => {
    unsubscribe();
    clearTimeout(timer);
  };
}
