import { useLive } from '../../store/live';
import { formatDuration } from '../format/time';
import { MapNote } from '../map/map-note';
import type { LayerSlot } from '../slots';
import styles from './live.module.css';

function StaleFeedNote() {
  const silence = useLive((live) => Math.max(1, Math.round(live.silence)));
  return (
    <MapNote>
      <strong className={styles.stale}>Not current.</strong> Nothing has come from the feed for{' '}
      {formatDuration(silence)}.
    </MapNote>
  );
}

export default {
  id: 'stale-feed',
  label: 'Age of the feed',
  order: 0,
  visibility: 'always',
  useAvailable: () => useLive(({ phase }) => phase === 'interrupted'),
  Component: StaleFeedNote,
} satisfies LayerSlot;
