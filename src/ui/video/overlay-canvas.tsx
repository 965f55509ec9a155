import { useLayoutEffect, useRef } from 'react';
import { type Playhead, usePlayhead } from '../../store/playhead';
import styles from './video-panel.module.css';
import type { VideoView } from './view';
import { useVideoView } from './view-context';

/** Draws in CSS pixels of the panel, on a cleared canvas that is clipped to the picture. */
export type DrawOverlay = (context: CanvasRenderingContext2D, view: VideoView, playhead: Playhead) => void;

/** Draws over the picture with each frame, in the same animation frame, and whenever it renders. */
export function OverlayCanvas({ draw }: { draw: DrawOverlay }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const view = useVideoView();
  const width = Math.round(view.panel.width * devicePixelRatio);
  const height = Math.round(view.panel.height * devicePixelRatio);

  useLayoutEffect(() => {
    const context = canvas.current!.getContext('2d')!;
    const paint = (playhead: Playhead) => {
      context.reset();
      if (!playhead.picture) return;
      context.scale(devicePixelRatio, devicePixelRatio);
      context.rect(view.picture.left, view.picture.top, view.picture.width, view.picture.height);
      context.clip();
      context.beginPath();
      draw(context, view, playhead);
    };
    paint(usePlayhead.getState());
    return usePlayhead.subscribe((now, before) => now.state !== before.state && paint(now));
  }, [draw, view]);

  return <canvas ref={canvas} className={styles.layer} width={width} height={height} aria-hidden />;
}
