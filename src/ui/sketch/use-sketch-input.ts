import { useEffect, useRef } from 'react';
import type { LonLat } from '../../geo/position';
import {
  addSketchPoint,
  cancelSketch,
  canFinishSketch,
  finishSketch,
  removeSketchPoint,
  type Sketch,
  switchSketchView,
  useSketch,
} from '../../store/map/sketch';
import { useShortcut } from '../kit/shortcuts';
import type { Point } from '../map/view/chart';

/** One of the two views, as far as drawing on it goes. Points are its own pixels. */
export interface SketchSurface {
  name: Sketch['view'];
  size(): { width: number; height: number };
  locate(point: Point): LonLat | null;
  project(place: LonLat): Point | null;
  /** Called for a point that `locate` has no place for. */
  refuse?(): void;
}

const SAME_SPOT_PIXELS = 5;
const ARROWS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const ARROW_KEYS = Object.keys(ARROWS).flatMap((key) => [key, `Shift+${key}`]);
const [STEP_PIXELS, FINE_STEP_PIXELS] = [12, 1];

/** A second point on the last one, as in a double click, ends the shape; so does one on an area's first. */
function place(surface: SketchSurface, point: Point): void {
  const { tool, points } = useSketch.getState();
  const isOn = (place: LonLat | undefined) => {
    const at = place && surface.project(place);
    return at && Math.hypot(at[0] - point[0], at[1] - point[1]) <= SAME_SPOT_PIXELS;
  };
  useSketch.setState({ view: surface.name });
  if (isOn(points.at(-1)) || (tool?.shape === 'area' && isOn(points[0]))) return finishSketch();
  const located = surface.locate(point);
  if (located) addSketchPoint(located);
  else surface.refuse?.();
}

/** Binds the keys for drawing on a view, and gives what its pointer should call. */
export function useSketchInput(surface: SketchSurface) {
  const { name } = surface;
  const tool = useSketch((sketch) => sketch.tool);
  const enabled = useSketch(({ view }) => view === name) && tool !== null;
  /** Where the arrow keys have put the cursor; null while the pointer has it. */
  const aim = useRef<Point | null>(null);
  useEffect(() => void (aim.current = null), [tool]);
  useEffect(() => {
    useSketch.setState(({ views }) => ({
      views: [...views, name],
      view: views.includes('map') ? 'map' : name,
    }));
    return () =>
      useSketch.setState(({ views }) => {
        const left = views.filter((view) => view !== name);
        return { views: left, view: left[0] ?? 'map' };
      });
  }, [name]);

  function moveAim([dx, dy]: Point): Point {
    const { width, height } = surface.size();
    const [x, y] = aim.current ?? [width / 2, height / 2];
    aim.current = [Math.max(0, Math.min(width, x + dx)), Math.max(0, Math.min(height, y + dy))];
    useSketch.setState({ cursor: surface.locate(aim.current) });
    return aim.current;
  }

  const shortcut = { group: 'Drawing', enabled };
  useShortcut(
    { ...shortcut, keys: ARROW_KEYS, label: 'Move the cursor; finely with Shift', repeats: true },
    (key) => {
      const [dx, dy] = ARROWS[key.replace('Shift+', '')]!;
      const pixels = key.startsWith('Shift') ? FINE_STEP_PIXELS : STEP_PIXELS;
      moveAim([dx * pixels, dy * pixels]);
    },
  );
  useShortcut({ ...shortcut, keys: 'Enter', label: 'Add a point; again to finish' }, () => {
    if (!aim.current && canFinishSketch(useSketch.getState())) finishSketch();
    else place(surface, moveAim([0, 0]));
  });
  useShortcut({ ...shortcut, keys: 'Backspace', label: 'Take back the last point' }, removeSketchPoint);
  useShortcut({ ...shortcut, keys: 'v', label: 'Switch between map and picture' }, switchSketchView);
  useShortcut({ ...shortcut, keys: 'Escape', label: 'Cancel' }, cancelSketch);

  return {
    move(point: Point | null) {
      if (!tool) return;
      aim.current = null;
      useSketch.setState({ cursor: point && surface.locate(point) });
    },
    click: (point: Point) => place(surface, point),
  };
}
