import { X } from 'lucide-react';
import { useEffect } from 'react';
import { usePlayhead, type Playhead } from '../../store/playhead';
import { chooseStretch, clearStretch, useStretch } from '../../store/stretch';
import { formatDuration, formatElapsed } from '../format/time';
import { Button, IconButton } from '../kit/button';
import { useShortcut } from '../kit/shortcuts';
import { Tooltip } from '../kit/tooltip';
import { intendedTime, seek } from '../../store/seek';
import { extentOf, showStretch } from '../timeline/view';
import styles from './transport.module.css';

const group = 'Timeline';
/** At high speed only key frames may be shown, this far apart. */
const LONGEST_STEP_SECONDS = 4;

/** With Loop on, playing out of the stretch, or off the recording's end within it, returns to the in mark. */
function loopStretch({ time, playing, loop, scrubTime }: Playhead, before: Playhead): void {
  const { stretch } = useStretch.getState();
  if (!stretch || !playing || !loop || scrubTime !== null || time === before.time) return;
  const wasNearEnd =
    before.time <= stretch.end && before.time > Math.max(stretch.start, stretch.end - LONGEST_STEP_SECONDS);
  if (wasNearEnd && (time > stretch.end || time < stretch.start)) seek(stretch.start);
}

export function StretchControls() {
  const stretch = useStretch((state) => state.stretch);
  useEffect(() => usePlayhead.subscribe(loopStretch), []);

  function markIn() {
    const time = intendedTime();
    chooseStretch(time, stretch && stretch.end > time ? stretch.end : extentOf().end);
  }

  function markOut() {
    const time = intendedTime();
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
      <Tooltip content="Start a stretch here, to export or loop" keys="i">
        <Button variant="quiet" aria-label="Mark in" onClick={markIn}>
          In
        </Button>
      </Tooltip>
      <Tooltip content="End the stretch here" keys="o">
        <Button variant="quiet" aria-label="Mark out" onClick={markOut}>
          Out
        </Button>
      </Tooltip>
    </div>
  );
}
