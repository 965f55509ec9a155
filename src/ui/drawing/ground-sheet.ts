import { followGround } from '../../geo/measure';
import type { LonLat } from '../../geo/position';
import { pointBetween } from '../../geo/wgs84';
import type { Geometry } from '../../mission/geometry/geometry';
import { projectionOf } from '../../mission/geometry/projection';
import type { Scene } from '../map/layers/canvas-stack';
import type { Sheet } from './pen';
import type { Point } from '../map/view/chart';
import type { VideoView } from '../video/view';

/** Where the ground appears in a view, so that one piece of code serves both the map and the picture. */
export interface GroundView {
  /** Null for a place behind the camera or the horizon. */
  project(place: LonLat): Point | null;
  /** The parts of a line over the ground that can be seen. */
  projectLine(line: readonly LonLat[]): Point[][];
}

export type GroundSheet = Sheet & GroundView;

/** Enough for a line to follow terrain, and to be found where it comes out from behind the camera. */
const PIECES_IN_PICTURE = 16;
const HALVINGS = 12;

export function groundOnMap(view: Scene['view']): GroundView {
  return {
    project: (place) => view.project(place),
    projectLine: (line) => [view.projectPath(followGround(line))],
  };
}

export const sheetOnMap = (scene: Scene): GroundSheet => ({ ...scene, ...groundOnMap(scene.view) });

/** The last place that can be seen on the way from one that can to one that cannot. */
function edgeOfSight(project: GroundView['project'], from: LonLat, to: LonLat): Point {
  let [seen, unseen] = [from, to];
  for (let i = 0; i < HALVINGS; i++) {
    const middle = pointBetween(seen, unseen, 0.5);
    if (project(middle)) seen = middle;
    else unseen = middle;
  }
  return project(seen)!;
}

/** Null where the frame's metadata does not tie the picture to the ground. */
export function groundInPicture(view: VideoView, geometry: Geometry | null | undefined): GroundView | null {
  const projection = geometry && projectionOf(geometry);
  if (!projection) return null;
  const project = (place: LonLat) => {
    const point = projection.toPicture(place);
    return point && view.toScreen(...point);
  };
  const projectLine = (line: readonly LonLat[]) => {
    const places = followGround(line, PIECES_IN_PICTURE);
    const points = places.map(project);
    const parts: Point[][] = [];
    points.forEach((point, i) => {
      if (!point) return;
      if (!points[i - 1]) parts.push(i === 0 ? [] : [edgeOfSight(project, places[i]!, places[i - 1]!)]);
      parts.at(-1)!.push(point);
      if (points[i + 1] === null) parts.at(-1)!.push(edgeOfSight(project, places[i]!, places[i + 1]!));
    });
    return parts;
  };
  return { project, projectLine };
}
