import { useCallback } from 'react';
import type { DwellIndex, DwellRange } from '../../mission/gmti/dwell-index';
import { JointClock } from '../../mission/gmti/joint-clock';
import { useGmti, useHasGmti } from '../../store/gmti/gmti';
import { formatCount } from '../format/numbers';
import { tokenColor } from '../kit/theme';
import type { Slot } from '../slots';
import { type DrawLane, LaneCanvas } from '../timeline/lane-canvas';
import type { TimeScale } from '../timeline/scale';
import { useMission } from '../kit/use-mission';

const BAR_PIXELS = 3;
const EMPTY_DWELL_PIXELS = 2;

function dwellsOfBar(dwells: DwellIndex, clock: JointClock, scale: TimeScale, bar: number): DwellRange {
  const utcAt = (x: number) => clock.gmtiUtc(scale.timeAt(x));
  // The first bar also holds what lies on its left edge.
  const from = utcAt(bar * BAR_PIXELS) - (bar === 0 ? 1 : 0);
  return dwells.between(from, Math.max(from, utcAt((bar + 1) * BAR_PIXELS)));
}

/** A bar's height is its number of reports. A dim stub is a dwell in which nothing moved. */
function GmtiLane() {
  const snapshot = useMission();
  const { dots, offset } = useGmti();
  const draw = useCallback<DrawLane>(
    (context, scale, height) => {
      if (!snapshot.mission) return;
      const clock = new JointClock(snapshot.mission, offset);
      const length = Math.ceil(scale.width / BAR_PIXELS);
      const bars = Array.from({ length }, (_, bar) => dwellsOfBar(dots.dwells, clock, scale, bar));
      const most = Math.max(1, ...bars.map((range) => dots.count(range)));
      context.fillStyle = tokenColor('--data-gmti');
      bars.forEach((range, bar) => {
        if (range.end === range.first) return;
        const share = Math.sqrt(dots.count(range) / most);
        const size = EMPTY_DWELL_PIXELS + Math.ceil(share * (height - EMPTY_DWELL_PIXELS));
        context.globalAlpha = share > 0 ? 1 : 0.5;
        context.fillRect(
          Math.min(bar * BAR_PIXELS, scale.width - BAR_PIXELS),
          height - size,
          BAR_PIXELS,
          size,
        );
      });
    },
    [snapshot, dots, offset],
  );

  function describe(time: number, scale: TimeScale): string | null {
    if (!snapshot.mission) return null;
    const bar = Math.floor(scale.x(time) / BAR_PIXELS);
    const range = dwellsOfBar(dots.dwells, new JointClock(snapshot.mission, offset), scale, bar);
    const dwells = range.end - range.first;
    return dwells > 0
      ? `${formatCount(dots.count(range), 'report')} in ${formatCount(dwells, 'dwell')}`
      : 'No dwell';
  }
  return <LaneCanvas draw={draw} describe={describe} />;
}

export default {
  id: 'gmti',
  label: 'GMTI',
  order: 50,
  useAvailable: useHasGmti,
  Component: GmtiLane,
} satisfies Slot;
