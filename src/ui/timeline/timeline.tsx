import { useEffect, useLayoutEffect, useRef, type RefObject } from 'react';
import { usePlayhead } from '../../store/playhead';
import { useRecording } from '../../store/recording';
import { formatElapsed } from '../format/time';
import { ErrorBoundary } from '../kit/error-boundary';
import { useAvailableSlots } from '../kit/use-available-slots';
import { useSize } from '../kit/use-size';
import { inSlotOrder, type Slot } from '../slots';
import { Axis } from './axis';
import { HoverCard } from './hover-card';
import { Marks } from './marks';
import { Overview } from './overview';
import styles from './timeline.module.css';
import { useScrubbing } from './use-scrubbing';
import { keepInView, useExtent, useTimeView } from './view';

const LANES = inSlotOrder(import.meta.glob<Slot>('../*/*.lane.tsx', { eager: true, import: 'default' }));

const toMilliseconds = (seconds: number) => Math.round(seconds * 1000) / 1000;

/** Keeps the slider's value, and the view, on the playhead without rendering. */
function useFollowPlayhead(slider: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    function announce(time: number) {
      slider.current?.setAttribute('aria-valuenow', String(toMilliseconds(time)));
      slider.current?.setAttribute('aria-valuetext', formatElapsed(time));
    }
    announce(usePlayhead.getState().time);
    return usePlayhead.subscribe(({ time, playing, scrubTime }, before) => {
      if (time === before.time) return;
      announce(time);
      if (scrubTime === null) keepInView(time, before.time, playing);
    });
  }, [slider]);
}

export function Timeline() {
  const slider = useRef<HTMLDivElement>(null);
  const { width } = useSize(slider);
  const { start, end } = useExtent();
  const lanes = useAvailableSlots(LANES);
  const hasClock = useRecording(({ mission }) => typeof mission?.utcAt(mission.start) === 'number');
  useLayoutEffect(() => useTimeView.setState({ width }), [width]);
  useFollowPlayhead(slider);

  return (
    <div className={styles.timeline} data-clock={hasClock}>
      <div className={styles.labels} aria-hidden>
        <div className={styles.axisLabels}>
          {hasClock && <span>UTC</span>}
          <span>Elapsed</span>
        </div>
        {lanes.map(({ id, label }) => (
          <div key={id} className={styles.laneLabel}>
            {label}
          </div>
        ))}
      </div>
      <div className={styles.track}>
        <div
          ref={slider}
          className={styles.slider}
          role="slider"
          tabIndex={0}
          aria-label="Timeline"
          aria-valuemin={toMilliseconds(start)}
          aria-valuemax={toMilliseconds(end)}
          {...useScrubbing(slider)}
        >
          <div className={styles.axis}>
            <Axis />
          </div>
          {lanes.map(({ id, label, Component }) => (
            <div key={id} className={styles.lane} data-lane={id}>
              <ErrorBoundary name={`${label} lane`} compact>
                <Component />
              </ErrorBoundary>
            </div>
          ))}
          <Marks />
        </div>
        <Overview />
        <HoverCard />
      </div>
    </div>
  );
}
