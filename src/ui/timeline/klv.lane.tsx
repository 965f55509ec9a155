import { useCallback } from 'react';
import type { Channel } from '../../mission/channel';
import type { Mission } from '../../mission/mission';
import { useRecording } from '../../store/recording';
import { formatDuration } from '../format/time';
import { tokenColor } from '../kit/theme';
import type { Slot } from '../slots';
import { fillSpans, LaneCanvas, type DrawLane } from './lane-canvas';
import { useMission } from '../kit/use-mission';

/** The channel that drives the map; without one, whatever there is. */
function shownChannels(mission: Mission | null): Channel[] {
  return mission?.primary ? [mission.primary] : (mission?.channels ?? []);
}

function describeGap(mission: Mission | null, time: number): string | null {
  if (!mission || time > mission.indexedUntil) return null;
  const spans = shownChannels(mission).flatMap((channel) => channel.spans);
  const from = spans.reduce(
    (latest, [start, end]) => (start <= time ? Math.max(latest, end) : latest),
    mission.start,
  );
  const to = spans.reduce((next, [start]) => (start > time ? Math.min(next, start) : next), mission.end);
  return time > from ? `No metadata for ${formatDuration(to - from)}` : null;
}

function KlvLane() {
  const snapshot = useMission();
  const draw = useCallback<DrawLane>(
    (context, scale) => {
      context.fillStyle = `color-mix(in srgb, ${tokenColor('--data-track')} 60%, ${tokenColor('--surface')})`;
      for (const channel of shownChannels(snapshot.mission)) fillSpans(context, scale, channel.spans);
    },
    [snapshot],
  );
  return <LaneCanvas draw={draw} describe={(time) => describeGap(snapshot.mission, time)} />;
}

export default {
  id: 'klv',
  label: 'KLV',
  order: -10,
  useAvailable: () => useRecording(({ kind }) => kind !== 'clock'),
  Component: KlvLane,
} satisfies Slot;
