import { Link2, Unlink2 } from 'lucide-react';
import { MICROSECONDS_PER_SECOND, type TimeBasis as Basis } from '../../mission/time-basis';
import { usePlayhead } from '../../store/playhead';
import { useRecording } from '../../store/recording';
import { Button } from '../kit/button';
import { Hint } from '../kit/panel';
import { Popover } from '../kit/popover';
import styles from './transport.module.css';

const WORDS: Record<Basis, { label: string; explanation: string }> = {
  'frame-stamp': {
    label: 'Frame time stamps',
    explanation:
      'Each picture carries its own ST 0604 time stamp, which gives its time and picks its metadata. This is exact to the frame.',
  },
  pts: {
    label: 'Synced by PTS',
    explanation:
      'The metadata carries presentation time stamps on the same clock as the video. This is as exact as the recorder made it.',
  },
  position: {
    label: 'Sync inferred',
    explanation:
      'The metadata has no presentation time stamps, so its time is inferred from its position in the stream. Values and footprint may lead or lag the picture, usually by a frame or two.',
  },
  'packet-clock': {
    label: 'Metadata clock',
    explanation:
      'No video clock is tied to the data, so the timeline follows the time stamps in the data itself.',
  },
};

/** How picture and metadata are tied together at the playhead, and what turns the sender's clock into UTC. */
export function TimeBasis() {
  const basis = usePlayhead((playhead) => playhead.state?.basis ?? null);
  const correction = usePlayhead(({ state }) => (state?.utc ?? 0) - (state?.precisionTime ?? 0));
  const hasPackets = useRecording(({ mission }) => Boolean(mission?.channels.length));
  if (basis === null || !hasPackets) return null;

  const { label, explanation } = WORDS[basis];
  const inferred = basis === 'position';
  const seconds = `${correction > 0 ? '+' : '−'}${Math.abs(correction) / MICROSECONDS_PER_SECOND} s`;
  return (
    <Popover
      title="Time basis"
      side="top"
      align="start"
      width={320}
      trigger={
        <Button
          variant="quiet"
          size="small"
          icon={inferred ? Unlink2 : Link2}
          className={inferred ? styles.inferred : undefined}
          data-testid="time-basis"
        >
          {label}
          {correction !== 0 && ` · UTC corrected ${seconds}`}
        </Button>
      }
    >
      <p>{explanation}</p>
      <Hint>
        {correction === 0
          ? 'UTC is the Precision Time Stamp as sent, with no leap-second or offset correction. A sender on MISP time runs ahead of UTC by the leap seconds, 29 s since 2017.'
          : `UTC is the Precision Time Stamp ${seconds}, from the stream’s Leap Seconds and Correction Offset items. The table shows the stamp as sent.`}
      </Hint>
    </Popover>
  );
}
