import { Download, RadioTower } from 'lucide-react';
import { type Live, type LiveControls, useLive, useLiveSettings } from '../../store/live/live';
import { usePlayhead } from '../../store/playhead';
import { formatBytes, formatNumber } from '../format/numbers';
import { formatDuration } from '../format/time';
import { Button, IconButton } from '../kit/button';
import { Hint } from '../kit/panel';
import { Popover } from '../kit/popover';
import { Select } from '../kit/select';
import { Callout } from '../kit/status';
import { recordingSaver } from './save-recording';

const HISTORY_MINUTES = [0.5, 1, 2, 5, 10, 20, 30, 60, 120, 240];
const AUTOMATIC = -1;

export function FeedSettings({ controls }: { controls: LiveControls }) {
  return (
    <Popover
      title="Feed"
      side="top"
      width={300}
      trigger={<IconButton icon={RadioTower} label="Feed settings" />}
    >
      <Fields controls={controls} />
    </Popover>
  );
}

function Fields({ controls }: { controls: LiveControls }) {
  const { trouble, isOnDemand, history, variants } = useLive();
  const decoder = usePlayhead((playhead) => playhead.decoder);
  return (
    <>
      {trouble && <Callout tone="warning">{trouble}</Callout>}
      {decoder && <Hint>Video: {decoder}.</Hint>}
      {variants.length > 1 && <Quality controls={controls} />}
      {!isOnDemand && <HistoryLength />}
      <Button
        icon={Download}
        disabled={history.bytes === 0}
        onClick={() => controls.saveHistory(recordingSaver())}
      >
        Save {formatDuration(Math.round(history.seconds))} as a .ts file
      </Button>
    </>
  );
}

function HistoryLength() {
  const chosen = useLiveSettings(({ historySeconds }) => historySeconds);
  const bytes = useLive(({ history }) => history.bytes);
  const lengths = [...new Set([...HISTORY_MINUTES.map((minutes) => minutes * 60), chosen])].sort(
    (a, b) => a - b,
  );
  return (
    <>
      <Select
        label="History"
        value={chosen}
        options={lengths.map((value) => ({ value, label: formatDuration(value) }))}
        onChange={(historySeconds) => useLiveSettings.setState({ historySeconds })}
      />
      <Hint>
        Older video and metadata are forgotten. The history takes {formatBytes(bytes)} of memory now, and is
        cut short at 1&nbsp;GB.
      </Hint>
    </>
  );
}

function nameOf({ height, bandwidth }: Live['variants'][number]): string {
  const rate = `${formatNumber(bandwidth / 1e6, bandwidth < 1e6 ? 2 : 1)} Mb/s`;
  return height ? `${height}p, ${rate}` : rate;
}

function Quality({ controls }: { controls: LiveControls }) {
  const { variants, variant, pinnedVariant } = useLive();
  const inUse = variants[variant];
  return (
    <>
      <Select
        label="Quality"
        value={pinnedVariant ?? AUTOMATIC}
        options={[
          { value: AUTOMATIC, label: 'Automatic' },
          ...variants.map((each, value) => ({ value, label: nameOf(each) })),
        ]}
        onChange={(value) => controls.pinVariant(value === AUTOMATIC ? null : value)}
      />
      {inUse && <Hint>Receiving {nameOf(inUse)}.</Hint>}
    </>
  );
}
