import { useMemo } from 'react';
import { jobPeriods } from '../../../mission/gmti/jobs';
import { jobArea } from '../../../mission/gmti/shapes';
import { useHasGmti } from '../../../store/gmti/gmti';
import { useGmtiMoment } from '../../../store/gmti/gmti-moment';
import { drawLabel, drawLines } from '../../drawing/pen';
import { useCanvasLayer } from '../../map/layers/use-canvas-layer';
import type { LayerSlot } from '../../slots';

/** Some radars never declare a job ended. */
const MOST_JOBS = 50;

function JobAreas() {
  const { dots, utc } = useGmtiMoment();
  const periods = useMemo(() => jobPeriods(dots.dwells.files), [dots.dwells]);
  useCanvasLayer((scene) => {
    const color = scene.colors.gmti;
    const current = periods.filter(
      ({ from, until, fields }) => from <= utc && utc < until && dots.showsJob(fields.J1),
    );
    for (const { fields } of current.slice(-MOST_JOBS)) {
      const corners = scene.view.projectPath(jobArea(fields));
      const [x, y] = corners.reduce((a, b) => (b[0] + b[1] < a[0] + a[1] ? b : a));
      drawLines(scene, [[...corners, corners[0]!]], { color, width: 1, dash: [6, 4], halo: false });
      drawLabel(scene, `Job ${fields.J1}`, [x + 2, y - 9], { color });
    }
  });
  return null;
}

export default {
  id: 'gmti-jobs',
  label: 'GMTI job areas',
  order: 57,
  visibility: 'on',
  useAvailable: useHasGmti,
  Component: JobAreas,
} satisfies LayerSlot;
