import { useRef, type PointerEvent } from 'react';
import { timeScale } from './scale';
import styles from './timeline.module.css';
import { panBy, useExtent, useTimeScale } from './view';

const LEAST_THUMB_WIDTH = 24;

/** While zoomed in: where the view lies in the whole recording. Dragging it pans. */
export function Overview() {
  const view = useTimeScale();
  const whole = timeScale(useExtent(), view.width);
  /** Seconds from the view's start to where it was taken hold of. */
  const grip = useRef<number | null>(null);
  const width = whole.x(view.end) - whole.x(view.start);
  if (width >= view.width - 0.5) return <div className={styles.overview} />;

  const timeOf = (event: PointerEvent) =>
    whole.timeAt(event.clientX - event.currentTarget.getBoundingClientRect().left);
  const follow = (event: PointerEvent) =>
    grip.current !== null && panBy(timeOf(event) - grip.current - view.start);
  function takeHold(event: PointerEvent) {
    event.currentTarget.setPointerCapture(event.pointerId);
    const onThumb = event.target !== event.currentTarget;
    grip.current = onThumb ? timeOf(event) - view.start : (view.end - view.start) / 2;
    follow(event);
  }

  const thumbWidth = Math.max(LEAST_THUMB_WIDTH, width);
  return (
    <div
      className={styles.overview}
      onPointerDown={takeHold}
      onPointerMove={follow}
      onLostPointerCapture={() => (grip.current = null)}
    >
      <div style={{ left: Math.min(whole.x(view.start), view.width - thumbWidth), width: thumbWidth }} />
    </div>
  );
}
