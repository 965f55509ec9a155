import { useMemo } from 'react';
import { JointClock, mispLead } from '../../mission/gmti/joint-clock';
import { useGmti } from '../../store/gmti/gmti';
import { useRecording } from '../../store/recording';
import { formatDuration } from '../format/time';
import { Button } from '../kit/button';
import { useMission } from '../kit/use-mission';
import styles from './gmti.module.css';

/** A live feed and a followed file each run a little behind, and not by the same amount. */
const LIVE_SLACK_SECONDS = 60;

interface ClockMismatch {
  words: string;
  /** The offset that makes the two start together. */
  aligned: number;
  /** The offset for a recording that keeps MISP time, if that alone would make them overlap. */
  misp: number | null;
}

/** Null while the GMTI and the recording share some time, or either is still being read. */
export function useClockMismatch(): ClockMismatch | null {
  const { mission } = useMission();
  const kind = useRecording(({ kind, progress }) => (progress === null ? kind : null));
  const { dots, offset, sources } = useGmti();
  const span = useMemo(() => dots.dwells.span(), [dots.dwells]);
  if (!mission || !span || !kind || kind === 'clock' || sources.some(({ progress }) => progress !== null))
    return null;

  const clock = new JointClock(mission, offset);
  const gap = clock.gapTo(span);
  if (Math.abs(gap) <= (kind === 'live' ? LIVE_SLACK_SECONDS : 0)) return null;
  const lead = mispLead(span[0]);
  const apart =
    gap > 0 ? `starts ${formatDuration(gap)} after it ends` : `ends ${formatDuration(-gap)} before it starts`;
  return {
    words:
      mission.utcAt(mission.start) === null
        ? 'The recording has no time of day, so the GMTI does not overlap it.'
        : `The GMTI and the recording do not overlap in time: the GMTI ${apart}.`,
    aligned: clock.offsetToAlign(span[0], Math.max(0, mission.start)),
    misp: offset === 0 && new JointClock(mission, lead).gapTo(span) === 0 ? lead : null,
  };
}

export function AlignButtons({ aligned, misp }: ClockMismatch) {
  return (
    <span className={styles.buttons}>
      <Button size="small" onClick={() => useGmti.setState({ offset: aligned })}>
        Align starts
      </Button>
      {misp !== null && (
        <Button size="small" onClick={() => useGmti.setState({ offset: misp })}>
          Assume MISP time (+{misp} s)
        </Button>
      )}
    </span>
  );
}
