import { useLayoutEffect, useRef, type PointerEvent } from 'react';
import { useTheme } from '../kit/theme';
import { useSize } from '../kit/use-size';
import { useHover } from './hover';
import type { TimeScale } from './scale';
import styles from './timeline.module.css';
import { useTimeScale } from './view';

export type DrawLane = (context: CanvasRenderingContext2D, scale: TimeScale, height: number) => void;

interface LaneCanvasProps {
  /** Paints in CSS pixels on a cleared canvas. It runs again when it, the scale or the theme changes. */
  draw: DrawLane;
  /** Words for the hover card about what lies at this time. */
  describe?(time: number, scale: TimeScale): string | null;
}

/** The picture of one lane. The timeline adds its label and the playhead, and seeks on a click. */
export function LaneCanvas({ draw, describe }: LaneCanvasProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { height } = useSize(canvas);
  const scale = useTimeScale();
  const theme = useTheme();

  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context || scale.width === 0 || height === 0) return;
    context.canvas.width = Math.round(scale.width * devicePixelRatio);
    context.canvas.height = Math.round(height * devicePixelRatio);
    context.scale(devicePixelRatio, devicePixelRatio);
    draw(context, scale, height);
  }, [draw, scale, height, theme]);

  function showNote(event: PointerEvent) {
    useHover.setState({ note: describe?.(scale.timeAt(event.nativeEvent.offsetX), scale) ?? null });
  }

  return (
    <canvas
      ref={canvas}
      className={styles.canvas}
      onPointerMove={showNote}
      onPointerLeave={() => useHover.setState({ note: null })}
    />
  );
}

/** Fills spans of time in the current fill style, each at least `least` pixels wide so that none is lost. */
export function fillSpans(
  context: CanvasRenderingContext2D,
  scale: TimeScale,
  spans: Iterable<readonly [start: number, end: number]>,
  { top = 0, height = context.canvas.height / devicePixelRatio, least = 2 } = {},
): void {
  let paintedTo = -1;
  for (const [start, end] of spans) {
    if (end < scale.start || start > scale.end) continue;
    const left = Math.max(0, Math.min(Math.round(scale.x(start)), scale.width - least));
    const right = Math.max(left + least, Math.min(Math.round(scale.x(end)), scale.width));
    if (right !== paintedTo || right - left > least) context.fillRect(left, top, right - left, height);
    paintedTo = right;
  }
}
