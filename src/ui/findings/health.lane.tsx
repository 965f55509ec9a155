import { useCallback } from 'react';
import type { Mission } from '../../mission/mission';
import type { Span } from '../../mission/spans';
import { useRecording } from '../../store/recording';
import { tokenColor } from '../kit/theme';
import type { Slot } from '../slots';
import { type DrawLane, fillSpans, LaneCanvas } from '../timeline/lane-canvas';
import type { TimeScale } from '../timeline/scale';
import { useMission } from '../kit/use-mission';

const REACH_PIXELS = 3;

/** Notes are left off, as they would hide what matters. */
function markedFindings({ findings }: Mission) {
  return findings.filter(({ severity, spans }) => severity !== 'note' && spans.length > 0);
}

function describe(mission: Mission, time: number, scale: TimeScale): string | null {
  const reach = scale.timeAt(REACH_PIXELS) - scale.timeAt(0);
  const isHere = (spans: readonly Span[]) =>
    spans.some(([start, end]) => time >= start - reach && time <= end + reach);
  const [first, ...others] = markedFindings(mission).filter(({ spans }) => isHere(spans));
  return first ? first.cause + (others.length > 0 ? ` And ${others.length} more.` : '') : null;
}

function HealthLane() {
  const snapshot = useMission();
  const draw = useCallback<DrawLane>(
    (context, scale, height) => {
      if (!snapshot.mission) return;
      // Each severity has its own half, so that one that runs throughout does not cover the other.
      for (const { severity, spans } of markedFindings(snapshot.mission)) {
        context.fillStyle = tokenColor(severity === 'violation' ? '--danger' : '--warning');
        fillSpans(context, scale, spans, {
          top: severity === 'violation' ? 0 : height / 2 + 1,
          height: height / 2 - 1,
          least: 3,
        });
      }
    },
    [snapshot],
  );
  return (
    <LaneCanvas
      draw={draw}
      describe={(time, scale) => snapshot.mission && describe(snapshot.mission, time, scale)}
    />
  );
}

export default {
  id: 'health',
  label: 'Health',
  order: 0,
  useAvailable: () => useRecording(({ mission }) => mission !== null && markedFindings(mission).length > 0),
  Component: HealthLane,
} satisfies Slot;
