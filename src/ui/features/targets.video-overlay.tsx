import { type VideoTarget, videoTargetsAt, VMTI_TAG } from '../../mission/features/targets';
import { everSends } from '../../mission/sent-sets';
import { useRecording } from '../../store/recording';
import { sheetOnPicture } from '../drawing/ground-canvas';
import { drawCrosshair, drawName, type Sheet, strokePath } from '../drawing/pen';
import type { LayerSlot } from '../slots';
import { type DrawOverlay, OverlayCanvas } from '../video/overlay-canvas';
import type { VideoView } from '../video/view';
import { MOST_LABELLED, targetLabel } from './target-label';

/** Gives the top left corner of what it drew. The line runs outside the box, so that it hides none of the target. */
function drawTarget(sheet: Sheet, view: VideoView, { box, centroid }: VideoTarget): [number, number] | null {
  if (box) {
    const [left, top] = view.toScreen(...box[0]);
    const [right, bottom] = view.toScreen(...box[1]);
    sheet.context.beginPath();
    sheet.context.rect(left - 1, top - 1, right - left + 2, bottom - top + 2);
    strokePath(sheet, { color: sheet.colors.target });
    return [left, top];
  }
  if (!centroid) return null;
  const [x, y] = view.toScreen(...centroid);
  drawCrosshair(sheet, [x, y], sheet.colors.target);
  return [x + 4, y - 2];
}

const draw: DrawOverlay = (context, view, { state, picture }) => {
  if (!state) return;
  const sheet = sheetOnPicture(context, view);
  const targets = videoTargetsAt(state, picture);
  for (const target of targets) {
    const corner = drawTarget(sheet, view, target);
    if (!corner || targets.length > MOST_LABELLED) continue;
    drawName(sheet, targetLabel(target), [corner[0] - 1, Math.max(corner[1] - 9, view.picture.top + 7)]);
  }
};

export default {
  id: 'video-targets',
  label: 'Moving targets (VMTI)',
  order: 40,
  visibility: 'on',
  useAvailable: () => useRecording(({ mission }) => everSends(mission, [VMTI_TAG], 'ST0903')),
  Component: () => (
    <div data-testid="video-targets">
      <OverlayCanvas draw={draw} />
    </div>
  ),
} satisfies LayerSlot;
