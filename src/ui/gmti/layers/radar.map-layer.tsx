import { useMemo } from 'react';
import { radarAt, radarTracks } from '../../../mission/gmti/radar-tracks';
import { useHasGmti } from '../../../store/gmti/gmti';
import { useGmtiMoment } from '../../../store/gmti/gmti-moment';
import { drawDot, drawLabel, drawLines } from '../../drawing/pen';
import type { Point } from '../../map/view/chart';
import { useCanvasLayer } from '../../map/layers/use-canvas-layer';
import type { LayerSlot } from '../../slots';

const LEAST_STEP_PIXELS = 3;

function thinned(points: Point[]): Point[] {
  let kept: Point | undefined;
  return points.filter((point, i) => {
    const isNear = kept && Math.hypot(point[0] - kept[0], point[1] - kept[1]) < LEAST_STEP_PIXELS;
    if (!isNear) kept = point;
    return !isNear || i === points.length - 1;
  });
}

function RadarTracks() {
  const { dots, utc } = useGmtiMoment();
  const tracks = useMemo(() => radarTracks(dots.dwells.files), [dots.dwells]);
  useCanvasLayer((scene) => {
    const { view } = scene;
    const color = scene.colors.gmti;
    for (const track of tracks) {
      const line = thinned(view.projectPath(track.fixes.map(({ position }) => position)));
      drawLines(scene, [line], { color, opacity: 0.7, halo: false });
      const position = radarAt(track, utc);
      if (!position) continue;
      const [x, y] = view.project(position);
      drawDot(scene, [x, y], color, 5);
      drawLabel(scene, `Radar ${track.name}`, [x + 9, y], { color });
    }
  });
  return null;
}

export default {
  id: 'gmti-radar',
  label: 'GMTI radar track',
  order: 58,
  visibility: 'on',
  useAvailable: useHasGmti,
  Component: RadarTracks,
} satisfies LayerSlot;
