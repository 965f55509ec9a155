import { isStale, type Live, useLive } from '../../store/live/live';
import { formatDuration } from '../format/time';
import { MapNote } from '../map/layers/map-note';
import type { LayerSlot } from '../slots';
import styles from './live.module.css';

function describeAge({ phase, delay, silence }: Live): string {
  return phase === 'late'
    ? `Play is ${formatDuration(Math.round(delay))} behind the feed.`
    : `Nothing has come from the feed for ${formatDuration(Math.max(1, Math.round(silence)))}.`;
}

function StaleFeedNote() {
  return (
    <MapNote>
      <strong className={styles.stale}>Not current.</strong> {useLive(describeAge)}
    </MapNote>
  );
}

export default {
  id: 'stale-feed',
  label: 'Age of the feed',
  order: 0,
  visibility: 'always',
  useAvailable: () => useLive(isStale),
  Component: StaleFeedNote,
} satisfies LayerSlot;
