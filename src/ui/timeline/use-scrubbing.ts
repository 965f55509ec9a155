import { useEffect, useRef, type PointerEvent, type RefObject } from 'react';
import { chooseStretch } from '../../store/stretch';
import { useHover } from './hover';
import { clampTime } from './scale';
import { endScrub, scrub } from '../../store/seek';
import { currentScale, panBy, zoomBy } from './view';

const MIDDLE_BUTTON = 1;
const ZOOM_PER_PIXEL = 0.003;
const PIXELS_PER_LINE = 32;

type Drag = { kind: 'scrub' } | { kind: 'stretch' | 'pan'; from: number };

function timeUnder({ clientX }: { clientX: number }, element: Element): number {
  return currentScale().timeAt(clientX - element.getBoundingClientRect().left);
}

function zoomOrPan(event: WheelEvent, element: Element): void {
  event.preventDefault();
  const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE;
  if (event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
    const scale = currentScale();
    panBy(scale.timeAt((event.deltaX || event.deltaY) * unit) - scale.start);
  } else {
    zoomBy(Math.exp(-event.deltaY * unit * ZOOM_PER_PIXEL), timeUnder(event, element));
  }
}

/**
 * Pointer handlers for anything laid out on the timeline's scale: drag to scrub, with Shift to choose a stretch,
 * with the middle button to pan; the wheel zooms.
 */
export function useScrubbing(ref: RefObject<HTMLElement | null>) {
  const drag = useRef<Drag | null>(null);

  useEffect(() => {
    const element = ref.current;
    if (!element) return;
    const onWheel = (event: WheelEvent) => zoomOrPan(event, element);
    // React's own wheel listener is passive, so it could not stop the page from zooming.
    element.addEventListener('wheel', onWheel, { passive: false });
    return () => element.removeEventListener('wheel', onWheel);
  }, [ref]);

  const timeOf = (event: PointerEvent) => clampTime(timeUnder(event, event.currentTarget), currentScale());

  return {
    onPointerDown(event: PointerEvent) {
      if (event.button > MIDDLE_BUTTON) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      const from = timeOf(event);
      if (event.button === MIDDLE_BUTTON) drag.current = { kind: 'pan', from };
      else drag.current = event.shiftKey ? { kind: 'stretch', from } : { kind: 'scrub' };
      if (drag.current.kind === 'scrub') scrub(from);
    },
    onPointerMove(event: PointerEvent) {
      const time = timeOf(event);
      if (drag.current?.kind === 'scrub') scrub(time);
      else if (drag.current?.kind === 'stretch') chooseStretch(drag.current.from, time);
      else if (drag.current) panBy(drag.current.from - timeUnder(event, event.currentTarget));
      useHover.setState({ time: drag.current ? null : time });
    },
    onLostPointerCapture() {
      if (drag.current?.kind === 'scrub') endScrub();
      drag.current = null;
    },
    onPointerLeave() {
      useHover.setState({ time: null });
    },
  };
}
