import { useCallback } from 'react';
import { usePasses } from '../../store/map/passes';
import { formatDuration } from '../format/time';
import { tokenColor } from '../kit/theme';
import type { Slot } from '../slots';
import { fillSpans, LaneCanvas, type DrawLane } from '../timeline/lane-canvas';

function PassesLane() {
  const passes = usePasses((state) => state.passes);
  const draw = useCallback<DrawLane>(
    (context, scale) => {
      context.fillStyle = tokenColor('--data-pass');
      fillSpans(context, scale, passes?.map(({ start, duration }) => [start, start + duration]) ?? []);
    },
    [passes],
  );
  function describe(time: number) {
    const pass = passes?.find(({ start, duration }) => time >= start && time <= start + duration);
    return pass ? `The chosen place is in view for ${formatDuration(pass.duration)}` : null;
  }
  return <LaneCanvas draw={draw} describe={describe} />;
}

export default {
  id: 'passes',
  label: 'Seen',
  order: 70,
  useAvailable: () => usePasses(({ passes }) => passes !== null),
  Component: PassesLane,
} satisfies Slot;
