import { create } from 'zustand';
import type { LonLat } from '../../geo/position';
import { onNextRecording } from '../on-next-recording';

export type SketchShape = 'point' | 'line' | 'area';

/** Something that takes over clicks on the map and the picture until a shape is drawn. */
export interface SketchTool {
  id: string;
  shape: SketchShape;
  /** What is being done, such as `Measure an area`. */
  label: string;
  /** A running result to show while drawing. The last point is the one under the cursor. */
  describe?(points: LonLat[]): string;
  /** An area's first point is not repeated at the end. */
  finish(points: LonLat[]): void;
}

type SketchView = 'map' | 'picture';

export interface Sketch {
  tool: SketchTool | null;
  points: LonLat[];
  /** Where the next point would go. */
  cursor: LonLat | null;
  /** Where the last point was put, and where the keys work. */
  view: SketchView;
  /** Those that are on the screen. */
  views: SketchView[];
}

const FEWEST_POINTS: Record<SketchShape, number> = { point: 1, line: 2, area: 3 };

export const useSketch = create<Sketch>(() => ({
  tool: null,
  points: [],
  cursor: null,
  view: 'map',
  views: [],
}));

onNextRecording(cancelSketch);

/** One tool is active at a time, so this abandons any other. */
export function startSketch(tool: SketchTool): void {
  useSketch.setState({ tool, points: [], cursor: null });
}

export function cancelSketch(): void {
  useSketch.setState({ tool: null, points: [], cursor: null });
}

/** For a tool's button: starts the tool, or puts it down if it is the active one. */
export function toggleSketch(tool: SketchTool): void {
  if (useSketch.getState().tool?.id === tool.id) cancelSketch();
  else startSketch(tool);
}

export function canFinishSketch({ tool, points }: Sketch): boolean {
  return tool !== null && points.length >= FEWEST_POINTS[tool.shape];
}

/** Does nothing while the shape has too few points. */
export function finishSketch(): void {
  const sketch = useSketch.getState();
  if (!canFinishSketch(sketch)) return;
  cancelSketch();
  sketch.tool?.finish(sketch.points);
}

export function addSketchPoint(place: LonLat): void {
  const { tool, points } = useSketch.getState();
  if (!tool) return;
  useSketch.setState({ points: [...points, place] });
  if (tool.shape === 'point') finishSketch();
}

export function switchSketchView(): void {
  useSketch.setState(({ view, views }) => ({
    view: views.find((other) => other !== view) ?? view,
    cursor: null,
  }));
}

export function removeSketchPoint(): void {
  useSketch.setState(({ points }) => ({ points: points.slice(0, -1) }));
}
