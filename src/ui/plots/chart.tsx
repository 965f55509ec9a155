import { useLayoutEffect, useRef } from 'react';
import uPlot from 'uplot';
import type { Trace } from '../../mission/series-trace';
import { tokenColor, useTheme } from '../kit/theme';
import { useSize } from '../kit/use-size';
import type { TimeScale } from '../timeline/scale';
import styles from './plots.module.css';

/** Without a GPU, any wider line takes over 50 ms to paint where it is dense. */
const LINE_WIDTH = 1;

interface ChartProps {
  trace: Trace;
  scale: TimeScale;
  range: [least: number, greatest: number];
  color: `--${string}`;
}

/** uPlot's own line joins across a break and then clips it, which leaves a streak where the break is narrow. */
const brokenLine: uPlot.Series.PathBuilder = (plot) => {
  const [times, values = []] = plot.data;
  const stroke = new Path2D();
  for (let i = 0; i < times.length; i++) {
    const value = values[i];
    if (typeof value !== 'number') continue;
    const point = [plot.valToPos(times[i]!, 'x', true), plot.valToPos(value, 'y', true)] as const;
    if (typeof values[i - 1] === 'number') stroke.lineTo(...point);
    else stroke.moveTo(...point);
  }
  return { stroke };
};

/** The line alone: the timeline above is its axis, and the playhead is drawn over it. */
export function Chart({ trace, scale, range: [least, greatest], color }: ChartProps) {
  const host = useRef<HTMLDivElement>(null);
  const chart = useRef<uPlot>(null);
  const { height } = useSize(host);
  const theme = useTheme();

  useLayoutEffect(() => {
    const options: uPlot.Options = {
      width: 1,
      height: 1,
      padding: [7, 0, 7, 0],
      legend: { show: false },
      cursor: { show: false },
      axes: [{ show: false }, { show: false }],
      scales: { x: { time: false, auto: false }, y: { auto: false } },
      series: [
        {},
        {
          stroke: () => tokenColor(color),
          width: LINE_WIDTH,
          pxAlign: 0,
          paths: brokenLine,
          points: { show: false },
        },
      ],
    };
    const created = new uPlot(options, [[], []], host.current!);
    chart.current = created;
    return () => created.destroy();
  }, [color]);

  useLayoutEffect(() => {
    const plot = chart.current!;
    // A constant value lies in the middle.
    const margin = least === greatest ? Math.max(1, Math.abs(least)) : 0;
    plot.batch(() => {
      plot.setSize({ width: scale.width, height });
      plot.setData(trace, false);
      plot.setScale('x', { min: scale.start, max: scale.end });
      plot.setScale('y', { min: least - margin, max: greatest + margin });
    });
  }, [trace, scale, least, greatest, height, color, theme]);

  return <div ref={host} className={styles.chart} />;
}
