import { useCallback } from 'react';
import type { FrameIndex } from '../../mission/frame-index';
import type { Span } from '../../mission/spans';
import { useRecording } from '../../store/recording';
import { tokenColor } from '../kit/theme';
import type { Slot } from '../slots';
import { fillSpans, LaneCanvas, type DrawLane } from './lane-canvas';
import { useMission } from '../kit/use-mission';
import { videoSpans } from './video-spans';

function within(spans: Span[], time: number, slack: number): boolean {
  return spans.some(([start, end]) => time >= start - slack && time <= end + slack);
}

function describe(frames: FrameIndex, time: number, slack: number): string | null {
  const { present, damaged } = videoSpans(frames);
  if (within(damaged, time, slack)) return 'Damaged video';
  return within(present, time, slack) || time > frames.time(frames.endRow - 1) ? null : 'No video here';
}

function VideoLane() {
  const snapshot = useMission();
  const draw = useCallback<DrawLane>(
    (context, scale) => {
      if (!snapshot.mission) return;
      const { present, damaged } = videoSpans(snapshot.mission.frames);
      context.fillStyle = tokenColor('--border-strong');
      fillSpans(context, scale, present);
      context.fillStyle = tokenColor('--danger');
      fillSpans(context, scale, damaged);
    },
    [snapshot],
  );
  const frames = snapshot.mission?.frames;
  return (
    <LaneCanvas
      draw={draw}
      describe={(time, scale) => (frames ? describe(frames, time, scale.timeAt(2) - scale.start) : null)}
    />
  );
}

export default {
  id: 'video',
  label: 'Video',
  order: -20,
  useAvailable: () => useRecording(({ mission }) => Boolean(mission?.frames.count)),
  Component: VideoLane,
} satisfies Slot;
