import { useLayoutEffect, useRef } from 'react';
import type { Picture } from '../../playback/player';
import { usePlayhead } from '../../store/playhead';
import { enhance, type Enhancement, isEnhanced } from './enhance';
import styles from './video-panel.module.css';
import type { VideoView } from './view';

type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** Reading pixels back from the canvas on screen would make the browser take it off the graphics card. */
let workspace: OffscreenCanvasRenderingContext2D | undefined;

/** Setting a canvas's size clears and reallocates it, even if the size stays the same. */
function resize({ canvas }: Context, width: number, height: number): void {
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
}

function drawPlain(context: Context, { image, width, height }: Picture): void {
  resize(context, width, height);
  context.drawImage(image, 0, 0, width, height);
}

function drawEnhanced(context: Context, picture: Picture, enhancement: Enhancement): void {
  const { width, height } = picture;
  workspace ??= new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })!;
  drawPlain(workspace, picture);
  const pixels = workspace.getImageData(0, 0, width, height);
  enhance(pixels, enhancement);
  resize(context, width, height);
  context.putImageData(pixels, 0, 0);
}

/** The picture alone. It is drawn in the store's subscription, so it reaches the screen with its metadata. */
export function PictureCanvas({ view, enhancement }: { view: VideoView; enhancement: Enhancement }) {
  const canvas = useRef<HTMLCanvasElement>(null);

  useLayoutEffect(() => {
    const context = canvas.current!.getContext('2d', { alpha: false })!;
    const isPlain = !isEnhanced(enhancement);
    const draw = (picture: Picture | null) => {
      if (!picture) context.reset();
      else if (isPlain) drawPlain(context, picture);
      else drawEnhanced(context, picture, enhancement);
    };
    draw(usePlayhead.getState().picture);
    return usePlayhead.subscribe((now, before) => {
      // A live feed may draw each frame on the same image.
      if (now.picture !== before.picture || now.time !== before.time) draw(now.picture);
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
