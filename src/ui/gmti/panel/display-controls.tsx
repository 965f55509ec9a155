import { useMemo } from 'react';
import { JointClock, mispLead } from '../../../mission/gmti/joint-clock';
import { useGmti, useGmtiDisplay } from '../../../store/gmti/gmti';
import { useGmtiSelection } from '../../../store/gmti/gmti-selection';
import { usePlayhead } from '../../../store/playhead';
import { useRecording } from '../../../store/recording';
import { formatDuration } from '../../format/time';
import { Button } from '../../kit/button';
import { Hint, PanelScroll, Section } from '../../kit/panel';
import { Segmented } from '../../kit/segmented';
import { Select } from '../../kit/select';
import { Callout } from '../../kit/status';
import { Switch } from '../../kit/switch';
import { AlignButtons, useClockMismatch } from '../clock-mismatch';
import { anyReportHas } from '../color-scales';
import { FilterControls } from './filter-controls';
import styles from '../gmti.module.css';

const MODES = [
  { value: 'trail', label: 'Trail' },
  { value: 'density', label: 'Mission density' },
] as const;
const TRAILS = [1, 2, 5, 10, 30, 60, 120, 300, 600, 1800, 3600, 6 * 3600].map((value) => ({
  value,
  label: formatDuration(value),
}));
const COLORINGS = [
  { value: 'velocity', label: 'Radial velocity' },
  { value: 'class', label: 'Class' },
  { value: 'snr', label: 'SNR' },
  { value: 'age', label: 'Age' },
] as const;

function DotControls() {
  const { mode, trailSeconds, colorBy, wholeTrailOnPicture } = useGmtiDisplay();
  const hasRecording = useRecording(({ kind }) => kind !== 'clock');
  const dwells = useGmti(({ dots }) => dots.dwells);
  const isSent = useMemo(() => colorBy === 'age' || anyReportHas(dwells.files, colorBy), [dwells, colorBy]);
  const set = useGmtiDisplay.setState;
  return (
    <Section title="Dots">
      <Segmented label="Show" value={mode} options={MODES} onChange={(next) => set({ mode: next })} />
      <Select
        label="Trail time"
        value={trailSeconds}
        options={TRAILS}
        onChange={(next) => set({ trailSeconds: next })}
      />
      <Select
        label="Colour by"
        value={colorBy}
        options={COLORINGS}
        onChange={(next) => set({ colorBy: next })}
      />
      {!isSent && <Hint>No report has this field, so the dots are coloured by age.</Hint>}
      {hasRecording && (
        <Switch
          label="Whole trail on the picture"
          checked={wholeTrailOnPicture}
          onChange={(next) => set({ wholeTrailOnPicture: next })}
        />
      )}
      <Hint>
        Shaded ground was looked at during {mode === 'trail' ? 'the trail time' : 'the mission'}; the rest was
        not.
      </Hint>
    </Section>
  );
}

function alignToPlayhead(utc: number): void {
  const { state } = usePlayhead.getState();
  if (state) useGmti.setState({ offset: new JointClock(state.mission, 0).offsetToAlign(utc, state.time) });
}

function ClockControls() {
  const { offset, dots } = useGmti();
  const selectedUtc = useGmtiSelection((selection) =>
    selection?.dwell === undefined ? null : selection.utc,
  );
  const lead = mispLead(dots.dwells.utc[0] ?? Infinity);
  const setOffset = (next: number) => useGmti.setState({ offset: next });
  return (
    <Section title="Clock">
      <Hint>
        {offset === 0
          ? 'GMTI and recording share UTC.'
          : `GMTI is shown ${formatDuration(Math.abs(offset))} ${offset > 0 ? 'later' : 'earlier'} than it is stamped.`}{' '}
        A recording stamped in MISP time runs {lead} s ahead. The offset is beside the timeline.
      </Hint>
      <span className={styles.buttons}>
        <Button size="small" pressed={offset === 0} onClick={() => setOffset(0)}>
          UTC
        </Button>
        <Button size="small" pressed={offset === lead} onClick={() => setOffset(lead)}>
          MISP time
        </Button>
        <Button size="small" disabled={selectedUtc === null} onClick={() => alignToPlayhead(selectedUtc!)}>
          Move selection to this frame
        </Button>
      </span>
    </Section>
  );
}

export function DisplayControls() {
  const hasRecording = useRecording(({ kind }) => kind !== 'clock');
  const mismatch = useClockMismatch();
  return (
    <PanelScroll>
      {mismatch && (
        <div className={styles.padded}>
          <Callout tone="warning" action={<AlignButtons {...mismatch} />}>
            {mismatch.words}
          </Callout>
        </div>
      )}
      <DotControls />
      <FilterControls />
      {hasRecording && <ClockControls />}
    </PanelScroll>
  );
}
