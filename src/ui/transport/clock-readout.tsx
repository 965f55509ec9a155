import { useState, type FormEvent } from 'react';
import { usePlayhead } from '../../store/playhead';
import { useRecording } from '../../store/recording';
import { formatClock, formatElapsed, formatUtc } from '../format/time';
import { Button } from '../kit/button';
import { TextField } from '../kit/field';
import { Popover } from '../kit/popover';
import { useShortcut } from '../kit/shortcuts';
import { seek } from '../../store/seek';
import { extentOf, useExtent } from '../timeline/view';
import { resolveTime } from './resolve-time';
import styles from './transport.module.css';

function Clocks() {
  const utc = usePlayhead((playhead) => playhead.state?.utc ?? null);
  const time = usePlayhead((playhead) => playhead.state?.time ?? playhead.time);
  const { end } = useExtent();
  const estimated = useRecording((recording) => recording.progress !== null);
  const [date, clock] = formatUtc(utc).split(' ');
  return (
    <>
      {clock && (
        <span data-testid="utc">
          <span className={styles.date}>{date} </span>
          <strong>{clock}Z</strong>
        </span>
      )}
      <span>
        <strong data-testid="elapsed">{formatElapsed(time, 3)}</strong> / {estimated && '~'}
        {formatElapsed(end, end < 60 ? 1 : 0)}
      </span>
    </>
  );
}

function GoToForm({ onDone }: { onDone(): void }) {
  const mission = useRecording((recording) => recording.mission);
  const [text, setText] = useState('');
  const [error, setError] = useState<string | null>(null);
  if (!mission) return null;

  const extent = extentOf();
  const resolve = () => resolveTime(text, mission, extent, usePlayhead.getState().time);
  const describe = (time: number, decimals: 0 | 3) => {
    const utc = mission.utcAt(time);
    return `${formatElapsed(time, decimals)}${utc === null ? '' : ` (${formatClock(utc, decimals)}Z)`}`;
  };
  const examples =
    'elapsed time (90, 1:30, 2m 10s), UTC (17:30:06Z, 2024-05-14 17:30:06) or a step (+10, -1:00)';
  const refusals = {
    unreadable: `That is not a time. Type ${examples}.`,
    'no-clock': 'This recording does not tell the time of day. Type an elapsed time, such as 1:30.',
    outside: `That is outside the recording, which runs from ${describe(extent.start, 0)} to ${describe(extent.end, 0)}.`,
  };

  function go(event: FormEvent) {
    event.preventDefault();
    const time = resolve();
    if (typeof time !== 'number') return setError(refusals[time]);
    seek(time);
    onDone();
  }

  const preview = resolve();
  return (
    <form className={styles.goTo} onSubmit={go}>
      <TextField
        label="Time"
        hideLabel
        value={text}
        error={error}
        hint={typeof preview === 'number' ? `Goes to ${describe(preview, 3)}.` : `Type ${examples}.`}
        onChange={(typed) => {
          setText(typed);
          setError(null);
        }}
      />
      <Button type="submit" variant="primary">
        Go
      </Button>
    </form>
  );
}

/** The time of the frame shown. A click on it asks for a time to go to. */
export function ClockReadout() {
  const [open, setOpen] = useState(false);
  useShortcut({ keys: 'g', label: 'Go to a time', group: 'Timeline' }, () => setOpen(true));
  return (
    <Popover
      title="Go to a time"
      side="top"
      align="start"
      width={340}
      open={open}
      onOpenChange={setOpen}
      trigger={
        <Button variant="quiet" className={styles.clocks} title="Go to a time (G)">
          <span className="visually-hidden">Go to a time. Now at</span>
          <Clocks />
        </Button>
      }
    >
      <GoToForm onDone={() => setOpen(false)} />
    </Popover>
  );
}
