import { useLayoutEffect, useRef } from 'react';
import { usePlayhead } from '../../store/playhead';
import type { Enhancement } from './enhance';
import { PicturePainter } from './picture-painter';
import styles from './video-panel.module.css';
import type { VideoView } from './view';

/** The picture alone. It is drawn in the store's subscription, so it reaches the screen with its metadata. */
export function PictureCanvas({ view, enhancement }: { view: VideoView; enhancement: Enhancement }) {
  const canvas = useRef<HTMLCanvasElement>(null);

  useLayoutEffect(() => {
    const painter = new PicturePainter(canvas.current!.getContext('2d', { alpha: false })!);
    painter.paint(usePlayhead.getState().picture, enhancement);
    return usePlayhead.subscribe((now, before) => {
      // A live feed may draw each frame on the same image.
      if (now.picture !== before.picture || now.time !== before.time) painter.paint(now.picture, enhancement);
    });
  }, [enhancement]);

  return (
    <canvas
      ref={canvas}
      className={styles.picture}
      style={view.picture}
      data-testid="video"
      role="img"
      aria-label="Video"
    />
  );
}
