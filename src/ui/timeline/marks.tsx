import { usePlayhead } from '../../store/playhead';
import { useRecording } from '../../store/recording';
import { useStretch, type Stretch } from '../../store/stretch';
import { useHover } from './hover';
import { clampTime, type TimeScale } from './scale';
import styles from './timeline.module.css';
import { useTimeScale } from './view';

interface MarkProps {
  scale: TimeScale;
  className?: string;
}

function Line({ time, scale, className }: MarkProps & { time: number | null }) {
  const x = time === null ? -1 : Math.round(scale.x(time));
  if (x < 0 || x > scale.width) return null;
  return <div className={className} style={{ transform: `translateX(${Math.min(x, scale.width - 1)}px)` }} />;
}

function Playhead({ scale }: { scale: TimeScale }) {
  const time = usePlayhead((playhead) => playhead.scrubTime ?? playhead.time);
  return <Line time={time} scale={scale} className={styles.playhead} />;
}

function HoverLine({ scale }: { scale: TimeScale }) {
  return <Line time={useHover((hover) => hover.time)} scale={scale} className={styles.hoverLine} />;
}

function Band({ start, end, scale, className }: MarkProps & Stretch) {
  const [left, right] = [scale.x(clampTime(start, scale)), scale.x(clampTime(end, scale))];
  return right > left && <div className={className} style={{ left, width: right - left }} />;
}

/** What is drawn across all lanes and plots: the part not yet indexed, the stretch, the pointer and the playhead. */
export function Marks() {
  const scale = useTimeScale();
  const stretch = useStretch((state) => state.stretch);
  const indexedUntil = useRecording(({ mission, progress }) =>
    mission && progress !== null ? mission.end : Infinity,
  );
  return (
    <div className={styles.marks}>
      <Band start={indexedUntil} end={Infinity} scale={scale} className={styles.unindexed} />
      {stretch && <Band {...stretch} scale={scale} className={styles.stretch} />}
      <HoverLine scale={scale} />
      <Playhead scale={scale} />
    </div>
  );
}
