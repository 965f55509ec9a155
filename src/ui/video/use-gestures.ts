import {
  type DOMAttributes,
  type MouseEvent,
  type RefObject,
  useEffect,
  useEffectEvent,
  useRef,
} from 'react';
import { announceMove, announcePress } from './video-pointer';
import { pannedBy, type PicturePoint, type VideoView, WHOLE_PICTURE, type Zoom, zoomedBy } from './view';

/** A press that moves less than this is a click. */
const DRAG_PIXELS = 4;
const WHEEL_PIXELS_TO_DOUBLE = 300;
const PIXELS_PER_WHEEL_LINE = 33;
const DOUBLE_CLICK_ZOOM = 3;

/** The wheel and a double click zoom, and a drag pans. The overlays hear of everything else. */
export function useGestures(
  stage: RefObject<HTMLElement | null>,
  view: VideoView,
  setZoom: (zoom: Zoom) => void,
): DOMAttributes<HTMLElement> {
  const press = useRef<{ x: number; y: number; view: VideoView; isDrag: boolean } | null>(null);

  function placeOf({ clientX, clientY }: { clientX: number; clientY: number }): [number, number] {
    const { left, top } = stage.current!.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  function pointOf(event: MouseEvent): PicturePoint | null {
    const point = view.toPicture(...placeOf(event));
    return point.every((share) => share >= 0 && share <= 1) ? point : null;
  }

  const onWheel = useEffectEvent((event: WheelEvent) => {
    event.preventDefault();
    const pixels =
      event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE);
    setZoom(zoomedBy(view, 2 ** (-pixels / WHEEL_PIXELS_TO_DOUBLE), ...placeOf(event)));
  });
  // React's own wheel listener is passive, and could not keep a pinch from zooming the page.
  useEffect(() => {
    const element = stage.current!;
    const listener = (event: WheelEvent) => onWheel(event);
    element.addEventListener('wheel', listener, { passive: false });
    return () => element.removeEventListener('wheel', listener);
  }, [stage]);

  return {
    onPointerDown(event) {
      press.current = { x: event.clientX, y: event.clientY, view, isDrag: false };
      if (event.button === 0) event.currentTarget.setPointerCapture(event.pointerId);
    },
    onPointerMove(event) {
      const start = press.current;
      if (!start || !event.currentTarget.hasPointerCapture(event.pointerId))
        return announceMove(pointOf(event));
      const [dx, dy] = [event.clientX - start.x, event.clientY - start.y];
      start.isDrag ||= Math.hypot(dx, dy) > DRAG_PIXELS;
      if (start.isDrag) setZoom(pannedBy(start.view, dx, dy));
    },
    onPointerLeave: () => announceMove(null),
    onClick(event) {
      const point = pointOf(event);
      if (point && !press.current?.isDrag) announcePress('click', point, event.nativeEvent);
    },
    onDoubleClick(event) {
      const point = pointOf(event);
      if (!point || announcePress('doubleClick', point, event.nativeEvent)) return;
      setZoom(view.zoom.scale > 1 ? WHOLE_PICTURE : zoomedBy(view, DOUBLE_CLICK_ZOOM, ...placeOf(event)));
    },
  };
}
