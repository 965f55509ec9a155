import { ArrowLeftToLine, ArrowRightToLine, X } from 'lucide-react';
import { usePlayhead } from '../../store/playhead';
import { chooseStretch, clearStretch, useStretch } from '../../store/stretch';
import { formatDuration, formatElapsed } from '../format/time';
import { Button, IconButton } from '../kit/button';
import { useShortcut } from '../kit/shortcuts';
import { Tooltip } from '../kit/tooltip';
import { extentOf, showStretch } from '../timeline/view';
import styles from './transport.module.css';

const group = 'Timeline';

export function StretchControls() {
  const stretch = useStretch((state) => state.stretch);

  function markIn() {
    const { time } = usePlayhead.getState();
    chooseStretch(time, stretch && stretch.end > time ? stretch.end : extentOf().end);
  }

  function markOut() {
    const { time } = usePlayhead.getState();
    chooseStretch(stretch && stretch.start < time ? stretch.start : extentOf().start, time);
  }

  useShortcut({ keys: ['i', 'o'], label: 'Mark in, out', group }, (key) =>
    key === 'i' ? markIn() : markOut(),
  );
  useShortcut({ keys: 'x', label: 'Clear the marks', group }, clearStretch);

  return (
    <div className={`${styles.group} screen-only`} role="group" aria-label="Stretch">
      {stretch && (
        <>
          <Tooltip
            content={`${formatElapsed(stretch.start, 3)} to ${formatElapsed(stretch.end, 3)}. Click to zoom to it.`}
          >
            <Button variant="quiet" size="small" data-testid="stretch" onClick={() => showStretch(stretch)}>
              {formatDuration(stretch.end - stretch.start)} marked
            </Button>
          </Tooltip>
          <IconButton icon={X} label="Clear the marks" keys="x" onClick={clearStretch} />
        </>
      )}
      <IconButton icon={ArrowLeftToLine} label="Mark in" keys="i" onClick={markIn} />
      <IconButton icon={ArrowRightToLine} label="Mark out" keys="o" onClick={markOut} />
    </div>
  );
}
