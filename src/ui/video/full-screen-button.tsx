import { Maximize, Minimize } from 'lucide-react';
import { type RefObject, useSyncExternalStore } from 'react';
import { IconButton } from '../kit/button';
import { useShortcut } from '../kit/shortcuts';

function subscribe(onChange: () => void): () => void {
  document.addEventListener('fullscreenchange', onChange);
  return () => document.removeEventListener('fullscreenchange', onChange);
}

export function useIsFullScreen(): boolean {
  return useSyncExternalStore(subscribe, () => Boolean(document.fullscreenElement));
}

export function FullScreenButton({ target }: { target: RefObject<HTMLElement | null> }) {
  const isFullScreen = useIsFullScreen();
  const enabled = document.fullscreenEnabled;
  const toggle = () => {
    const change = isFullScreen ? document.exitFullscreen() : target.current?.requestFullscreen();
    // The browser refuses while another change is under way.
    change?.catch(() => undefined);
  };
  useShortcut({ keys: 'f', label: 'Full screen', group: 'Picture', enabled }, toggle);
  const label = isFullScreen ? 'Leave full screen' : 'Full screen';
  return (
    enabled && (
      <IconButton icon={isFullScreen ? Minimize : Maximize} label={label} keys="f" onClick={toggle} />
    )
  );
}
