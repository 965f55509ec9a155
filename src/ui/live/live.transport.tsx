import { SkipForward } from 'lucide-react';
import { useLive } from '../../store/live/live';
import { usePlayhead } from '../../store/playhead';
import { Button } from '../kit/button';
import { useShortcut } from '../kit/shortcuts';
import { Tooltip } from '../kit/tooltip';
import type { Slot } from '../slots';
import { FeedSettings } from './feed-settings';
import { LiveBadge } from './live-badge';
import styles from './live.module.css';
import { RecordButton } from './record-button';

const GO_LIVE_KEY = 'Shift+End';

function LiveControls() {
  const controls = useLive((live) => live.controls);
  const phase = useLive((live) => live.phase);
  const isPaused = usePlayhead(({ playing }) => !playing);
  const canGoLive = phase === 'behind' || (phase === 'interrupted' && isPaused);
  useShortcut({ keys: GO_LIVE_KEY, label: 'Go live', group: 'Playback', enabled: canGoLive }, () =>
    controls?.goLive(),
  );
  if (!controls) return null;
  return (
    <div className={styles.controls}>
      {canGoLive && (
        <Tooltip content="Return to the live edge" keys={GO_LIVE_KEY}>
          <Button variant="primary" size="small" icon={SkipForward} onClick={() => controls.goLive()}>
            Go live
          </Button>
        </Tooltip>
      )}
      <LiveBadge />
      {phase !== 'ended' && <RecordButton controls={controls} />}
      <FeedSettings controls={controls} />
    </div>
  );
}

export default {
  id: 'live',
  label: 'Live feed',
  order: 0,
  useAvailable: () => useLive(({ controls }) => controls !== null),
  Component: LiveControls,
} satisfies Slot;
