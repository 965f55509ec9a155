import { useCallback } from 'react';
import { useMarkup } from '../../store/markup/markup';
import { tokenColor } from '../kit/theme';
import type { Slot } from '../slots';
import { type DrawLane, fillSpans, LaneCanvas } from '../timeline/lane-canvas';
import type { TimeScale } from '../timeline/scale';
import { useTimedMarks } from './use-timed-marks';

const REACH_PIXELS = 6;

function MarkupLane() {
  const marks = useTimedMarks();
  const selectedId = useMarkup((markup) => markup.selectedId);
  const draw = useCallback<DrawLane>(
    (context, scale) => {
      const fill = (shown: typeof marks, color: string) => {
        context.fillStyle = color;
        fillSpans(
          context,
          scale,
          shown.flatMap(({ time }) => (time === null ? [] : [[time, time] as const])),
          { least: 4 },
        );
      };
      fill(marks, tokenColor('--data-markup'));
      fill(
        marks.filter(({ mark }) => mark.id === selectedId),
        tokenColor('--text'),
      );
    },
    [marks, selectedId],
  );
  const describe = (at: number, scale: TimeScale) =>
    marks.find(({ time }) => time !== null && Math.abs(scale.x(time) - scale.x(at)) <= REACH_PIXELS)?.mark
      .name ?? null;
  return <LaneCanvas draw={draw} describe={describe} />;
}

export default {
  id: 'markup',
  label: 'Markup',
  order: 60,
  useAvailable: () => useMarkup(({ marks }) => marks.length > 0),
  Component: MarkupLane,
} satisfies Slot;
