import { createContext, useContext } from 'react';
import type { VideoView } from './view';

export const ViewContext = createContext<VideoView | null>(null);

/** For overlays. The component renders again on a zoom, a pan or a resize, but not with each frame. */
export function useVideoView(): VideoView {
  const view = useContext(ViewContext);
  if (!view) throw new Error('useVideoView works only inside a video overlay.');
  return view;
}
