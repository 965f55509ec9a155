import { useCallback } from 'react';
import { formatClock, formatElapsed } from '../format/time';
import { tokenColor } from '../kit/theme';
import { LaneCanvas, type DrawLane } from './lane-canvas';
import { ticksOf } from './scale';
import { useMission } from '../kit/use-mission';

const TICK_SPACING = 96;

/** Ticks lie at round elapsed times, each with the UTC read there, since a recording's clock may drift or jump. */
export function Axis() {
  const snapshot = useMission();
  const draw = useCallback<DrawLane>(
    (context, scale, height) => {
      const { step, times } = ticksOf(scale, TICK_SPACING);
      const decimals = step >= 1 ? 0 : step >= 0.1 ? 1 : 2;
      const [line, strong, faint] = [
        tokenColor('--border-strong'),
        tokenColor('--text-muted'),
        tokenColor('--text-faint'),
      ];
      // Fractions are rounded, or a tick a microsecond early would read a whole tenth early.
      const rounding = decimals ? 0.5e6 / 10 ** decimals : 0;
      context.font = `11px ${tokenColor('--font-sans')}`;
      for (const time of times) {
        const x = Math.round(scale.x(time));
        context.fillStyle = line;
        context.fillRect(x, 3, 1, height - 5);
        const utc = snapshot.mission?.utcAt(time) ?? null;
        const labels = [
          utc === null ? '' : formatClock(utc + rounding, decimals),
          formatElapsed(time, decimals),
        ] as const;
        if (labels.some((label) => x + 5 + context.measureText(label).width > scale.width)) continue;
        context.fillStyle = strong;
        context.fillText(labels[0], x + 5, height - 18);
        context.fillStyle = faint;
        context.fillText(labels[1], x + 5, height - 4);
      }
    },
    [snapshot],
  );
  return <LaneCanvas draw={draw} />;
}
