import { videoTargetsAt, VMTI_TAG } from '../../mission/features/targets';
import { usePlayhead } from '../../store/playhead';
import { drawLines } from '../drawing/pen';
import { featureLayer } from './feature-layer';
import { MOST_LABELLED, targetLabel } from './target-label';
import { drawSymbol, SHAPES } from './symbols';

/** Zoomed further out, the targets of one picture run together and so would their labels. */
const LABELLED_METRES_PER_PIXEL = 2;

export default featureLayer({
  id: 'video-targets',
  label: 'Moving targets (VMTI)',
  order: 69,
  tags: [VMTI_TAG],
  standalone: 'ST0903',
  draw(scene, state) {
    const { view, colors } = scene;
    const targets = videoTargetsAt(state, usePlayhead.getState().picture);
    const isLabelled = targets.length <= MOST_LABELLED && view.metresPerPixel <= LABELLED_METRES_PER_PIXEL;
    for (const target of targets) {
      const { position, history, outline } = target;
      const lines = [history, [...outline, ...outline.slice(0, 1)]].filter((line) => line.length > 1);
      drawLines(
        scene,
        lines.map((line) => view.projectPath(line)),
        { color: colors.target, width: 1 },
      );
      const label = isLabelled ? targetLabel(target) : undefined;
      if (position) drawSymbol(scene, position, { shape: SHAPES.square, color: colors.target, label });
    }
  },
});
