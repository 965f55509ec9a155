import { X } from 'lucide-react';
import { useDeferredValue, useMemo, useRef } from 'react';
import type { ItemDefinition } from '../../formats/misb/item';
import type { Channel } from '../../mission/channel';
import { rowForFrame } from '../../mission/clock';
import type { SeriesRun } from '../../mission/series';
import { breakAtWraps, seriesValueAt, traceSeries, type Trace } from '../../mission/series-trace';
import { usePlayhead, type Playhead } from '../../store/playhead';
import { useSettings } from '../../store/settings';
import { formatMeasure, type DisplaySettings } from '../format/item';
import { formatClock } from '../format/time';
import { IconButton } from '../kit/button';
import { Spinner } from '../kit/status';
import { useHover } from '../timeline/hover';
import { Marks } from '../timeline/marks';
import { useScrubbing } from '../timeline/use-scrubbing';
import { useTimeScale } from '../timeline/view';
import { Chart } from './chart';
import { removePlot, type Plot } from './plot-store';
import styles from './plots.module.css';
import { useSeries } from './use-series';

function rangeOf([, values]: Trace): [number, number] | null {
  const numbers = values.filter((value) => value !== null);
  return numbers.length > 0
    ? [numbers.reduce((a, b) => Math.min(a, b)), numbers.reduce((a, b) => Math.max(a, b))]
    : null;
}

function axisLabel(value: number, definition: ItemDefinition, settings: DisplaySettings): string {
  if (definition.quantity === 'time') return formatClock(value);
  if (definition.quantity === 'latitude' || definition.quantity === 'longitude')
    return `${value.toFixed(4)}°`;
  return formatMeasure(value, definition, settings);
}

/** The frame's own packet may be stamped just after it. */
function timeOfValues({ state, time }: Playhead, channel: Channel): number {
  if (!state?.mission.channels.includes(channel)) return time;
  const row = rowForFrame(state.mission, channel, state.time);
  return row < 0 ? state.time : Math.max(state.time, channel.time(row));
}

/** The value under the pointer, or else at the frame shown. */
function Reading({
  runs,
  channel,
  definition,
}: {
  runs: SeriesRun[];
  channel: Channel;
  definition: ItemDefinition;
}) {
  const settings = useSettings();
  const pointedAt = useHover((hover) => hover.time);
  const value = usePlayhead((playhead) => seriesValueAt(runs, pointedAt ?? timeOfValues(playhead, channel)));
  const words = Number.isNaN(value) ? undefined : definition.codec.describe?.(value);
  return <strong>{words ?? formatMeasure(value, definition, settings)}</strong>;
}

export default function PlotRow({ plot, channel }: { plot: Plot; channel: Channel }) {
  const { id, path, definition } = plot;
  const track = useRef<HTMLDivElement>(null);
  const settings = useSettings();
  // Deferred, so that React spreads the tracing of several long plots over several tasks.
  const scale = useDeferredValue(useTimeScale());
  const { runs, complete } = useSeries(channel, path);
  const trace = useMemo(() => {
    const line = traceSeries(runs, scale.start, scale.end, scale.width);
    return definition.quantity === 'bearing' || definition.quantity === 'longitude'
      ? breakAtWraps(line)
      : line;
  }, [runs, scale, definition]);
  const range = useMemo(() => rangeOf(trace), [trace]);
  const color = `--series-${plot.color}` as const;

  return (
    <figure className={styles.plot} aria-label={`Plot of ${definition.name}`} aria-busy={!complete}>
      <div className={styles.range}>
        {[...new Set(range?.toReversed())].map((value) => (
          <span key={value}>{axisLabel(value, definition, settings)}</span>
        ))}
      </div>
      <div ref={track} className={styles.track} style={{ width: scale.width }} {...useScrubbing(track)}>
        <Chart trace={trace} scale={scale} range={range ?? [0, 1]} color={color} />
        <Marks />
      </div>
      <figcaption>
        <i style={{ background: `var(${color})` }} />
        {definition.name}
        <Reading runs={runs} channel={channel} definition={definition} />
        {!complete && <Spinner />}
      </figcaption>
      <IconButton
        size="small"
        icon={X}
        label={`Remove the plot of ${definition.name}`}
        className={`${styles.remove} screen-only`}
        onClick={() => removePlot(id)}
      />
    </figure>
  );
}
