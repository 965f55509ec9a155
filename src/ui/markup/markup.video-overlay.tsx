import { useMarkup } from '../../store/markup/markup';
import { usePlayhead } from '../../store/playhead';
import { GroundCanvas } from '../drawing/ground-canvas';
import { groundInPicture } from '../drawing/ground-sheet';
import { currentGeometry } from '../drawing/staleness';
import type { LayerSlot } from '../slots';
import { useVideoPointer } from '../video/video-pointer';
import { useVideoView } from '../video/view-context';
import { drawMarks, markAt } from './draw-marks';
import { openMark } from './mark-actions';

function MarkupOnPicture() {
  const view = useVideoView();
  const { marks, selectedId } = useMarkup();
  const shapes = marks.filter(({ kind }) => kind !== 'bookmark');
  useVideoPointer({
    click(point) {
      const ground = groundInPicture(view, currentGeometry(usePlayhead.getState().state));
      const mark = ground && markAt(ground, shapes, view.toScreen(...point));
      if (mark) openMark(mark);
      return Boolean(mark);
    },
  });
  return <GroundCanvas draw={(sheet) => drawMarks(sheet, shapes, selectedId)} />;
}

export default {
  id: 'markup',
  label: 'Markup',
  order: 80,
  visibility: 'on',
  useAvailable: () => useMarkup(({ marks }) => marks.some(({ kind }) => kind !== 'bookmark')),
  Component: MarkupOnPicture,
} satisfies LayerSlot;
