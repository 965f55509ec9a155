import { useMemo } from 'react';
import { targetClasses } from '../../../formats/gmti/labels';
import { NO_FILTER } from '../../../mission/gmti/dots';
import type { GmtiFile } from '../../../mission/gmti/gmti-file';
import { jobIds } from '../../../mission/gmti/jobs';
import { NOT_SENT } from '../../../mission/gmti/schema';
import { filterGmti, useGmti } from '../../../store/gmti/gmti';
import { formatNumber } from '../../format/numbers';
import { Button } from '../../kit/button';
import { Hint, Section } from '../../kit/panel';
import { Slider } from '../../kit/slider';
import { Switch } from '../../kit/switch';
import { anyReportHas } from '../color-scales';

/** Each slider's outer end stands for no bound. */
const FASTEST = 60;
const [LEAST_SNR, MOST_SNR] = [-1, 60];
const MOST_JOB_SWITCHES = 200;

function classesOf(files: readonly GmtiFile[]): Map<number, string> {
  const codes = files.flatMap(({ summary, headers }) =>
    Object.keys(summary.classes).map((key): [number, string] => {
      const code = Number(key);
      return [
        code,
        code === NOT_SENT ? 'No class sent' : (targetClasses(headers[0]!)[code] ?? `Reserved class ${code}`),
      ];
    }),
  );
  return new Map(codes.sort(([a], [b]) => a - b));
}

interface SwitchesProps {
  names: Iterable<[id: number, name: string]>;
  hidden: readonly number[];
  onChange(hidden: number[]): void;
}

function Switches({ names, hidden, onChange }: SwitchesProps) {
  return [...names].map(([id, name]) => (
    <Switch
      key={id}
      label={name}
      checked={!hidden.includes(id)}
      onChange={(shown) => onChange(shown ? hidden.filter((other) => other !== id) : [...hidden, id])}
    />
  ));
}

interface BoundProps {
  label: string;
  /** Whether any report has the field. A bound on one that none has could only hide them all. */
  isSent: boolean;
  unit: string;
  value: number | null;
  range: [min: number, max: number];
  /** The end that means no bound. */
  open: number;
  step: number;
  onChange(value: number | null): void;
}

function Bound({ label, isSent, unit, value, range: [min, max], open, step, onChange }: BoundProps) {
  if (!isSent && value === null) return null;
  return (
    <Slider
      {...{ label, min, max, step }}
      value={value ?? open}
      format={(shown) => (shown === open ? 'any' : `${shown} ${unit}`)}
      onChange={(next) => onChange(next === open ? null : next)}
    />
  );
}

export function FilterControls() {
  const { filter, dots } = useGmti();
  const classes = useMemo(() => classesOf(dots.dwells.files), [dots.dwells]);
  const jobs = useMemo(() => jobIds(dots.dwells.files).slice(0, MOST_JOB_SWITCHES), [dots.dwells]);
  const [hasSpeed, hasSnr] = useMemo(
    () => [anyReportHas(dots.dwells.files, 'velocity'), anyReportHas(dots.dwells.files, 'snr')],
    [dots.dwells],
  );
  const total = dots.dwells.files.reduce((sum, { reports }) => sum + reports.count, 0);
  const speed = {
    isSent: hasSpeed,
    unit: 'm/s',
    range: [0, FASTEST],
    step: 0.5,
  } satisfies Partial<BoundProps>;
  const reset = (
    <Button size="small" variant="quiet" disabled={filter === NO_FILTER} onClick={() => filterGmti(null)}>
      Reset
    </Button>
  );
  return (
    <Section title="Filter" actions={reset}>
      <Bound
        {...speed}
        label="Speed from"
        open={0}
        value={filter.leastSpeed}
        onChange={(leastSpeed) => filterGmti({ leastSpeed })}
      />
      <Bound
        {...speed}
        label="Speed up to"
        open={FASTEST}
        value={filter.mostSpeed}
        onChange={(mostSpeed) => filterGmti({ mostSpeed })}
      />
      <Bound
        label="SNR from"
        isSent={hasSnr}
        unit="dB"
        range={[LEAST_SNR, MOST_SNR]}
        open={LEAST_SNR}
        step={1}
        value={filter.leastSnr}
        onChange={(leastSnr) => filterGmti({ leastSnr })}
      />
      <div>
        <Switches
          names={classes}
          hidden={filter.hiddenClasses}
          onChange={(hiddenClasses) => filterGmti({ hiddenClasses })}
        />
        <Switches
          names={jobs.map((id) => [id, `Job ${id}`])}
          hidden={filter.hiddenJobs}
          onChange={(hiddenJobs) => filterGmti({ hiddenJobs })}
        />
      </div>
      <Hint>
        {formatNumber(dots.count())} of {formatNumber(total)} reports pass.
        {hasSpeed && ' Speed is radial, towards or away.'}
      </Hint>
    </Section>
  );
}
