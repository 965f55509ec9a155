import { useSyncExternalStore } from 'react';

function subscribe(onChange: () => void): () => void {
  document.addEventListener('fullscreenchange', onChange);
  return () => document.removeEventListener('fullscreenchange', onChange);
}

/** Where popups go: in full screen, nothing outside that element is visible. */
export function usePortalContainer(): Element {
  return useSyncExternalStore(subscribe, () => document.fullscreenElement ?? document.body);
}
