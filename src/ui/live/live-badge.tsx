import { type Live, useLive } from '../../store/live/live';
import { formatNumber } from '../format/numbers';
import { formatDuration } from '../format/time';
import { Badge, type Tone } from '../kit/status';
import styles from './live.module.css';

const TONES: Record<Live['phase'], Tone> = {
  connecting: 'info',
  live: 'good',
  late: 'warning',
  behind: 'info',
  interrupted: 'warning',
  ended: 'info',
};

const EXPLANATIONS: Partial<Record<Live['phase'], string>> = {
  live: 'The delay behind the live edge',
  late: 'The link or this computer is too slow for the feed. A lower bit rate would help.',
};

function describe({ phase, delay, silence, isOnDemand }: Live): string {
  switch (phase) {
    case 'connecting':
      return 'Connecting';
    case 'live':
      return `Live · ${formatNumber(delay, 1)} s`;
    case 'late':
      return `${formatDuration(Math.round(delay))} late`;
    case 'behind':
      return `${formatDuration(Math.max(1, Math.round(delay)))} behind`;
    case 'interrupted':
      return `No feed for ${formatDuration(Math.max(1, Math.round(silence)))}`;
    case 'ended':
      return isOnDemand ? 'On demand' : 'Feed ended';
  }
}

export function LiveBadge() {
  const phase = useLive((live) => live.phase);
  const text = useLive(describe);
  const explanation = useLive(({ trouble }) => trouble) ?? EXPLANATIONS[phase];
  return (
    <Badge tone={TONES[phase]} title={explanation} data-testid="live-badge">
      {phase === 'live' && <span className={styles.dot} />}
      {text}
    </Badge>
  );
}
