import { Download, MapPin, X } from 'lucide-react';
import { useState } from 'react';
import { exportGmti, type GmtiFormat } from '../../../export/gmti/export-gmti';
import { editionName } from '../../../formats/gmti/labels';
import { segmentTitle } from '../../../formats/gmti/problems';
import { messageOf, type Severity } from '../../../formats/problem';
import { placesOf } from '../../../mission/gmti/extent';
import type { GmtiFile } from '../../../mission/gmti/gmti-file';
import { NO_DATE } from '../../../mission/gmti/problems';
import { changeGmtiSource, closeGmti, type GmtiSource, lacksDate, useGmti } from '../../../store/gmti/gmti';
import { jointClock } from '../../../store/gmti/gmti-moment';
import { bytesOf } from '../../../store/gmti/gmti-selection';
import { showOnMap } from '../../../store/map/map';
import { notify } from '../../../store/notices';
import { useStretch } from '../../../store/stretch';
import { fileNameFor, saveFile } from '../../export/save-file';
import { formatBytes, formatNumber } from '../../format/numbers';
import { Button, IconButton } from '../../kit/button';
import { Hint, PanelScroll, Section } from '../../kit/panel';
import { Callout, Progress, type Tone } from '../../kit/status';
import { Value, ValueList } from '../../kit/value-list';
import { formatDate } from '../date-dialog';
import styles from '../gmti.module.css';

const FORMATS: [GmtiFormat, string][] = [
  ['csv', 'CSV'],
  ['geojson', 'GeoJSON'],
  ['kml', 'KML'],
  ['jsonl', 'JSON Lines'],
];
const EXPORTED_BYTES_PER_REPORT = 400;
const TONES: Record<Severity, Tone> = { violation: 'error', warning: 'warning', note: 'info' };

async function save({ file, date }: GmtiSource, format: GmtiFormat, signal: AbortSignal): Promise<void> {
  const { stretch } = useStretch.getState();
  const clock = jointClock();
  const content = exportGmti(await bytesOf(file), format, {
    assumedMidnight: date === 'given' ? file.assumedMidnight : undefined,
    span: stretch && clock ? [clock.gmtiUtc(stretch.start), clock.reachedUtc(stretch.end)] : undefined,
  });
  const expectedBytes = file.summary.reports * EXPORTED_BYTES_PER_REPORT;
  await saveFile(fileNameFor(file.name, `-gmti.${format}`), content, { signal, expectedBytes });
}

function ExportButtons({ source }: { source: GmtiSource }) {
  const [saving, setSaving] = useState<AbortController | null>(null);
  const hasStretch = useStretch(({ stretch }) => stretch !== null);
  function start(format: GmtiFormat) {
    const controller = new AbortController();
    setSaving(controller);
    save(source, format, controller.signal)
      .catch((error: unknown) => {
        const isCancelled = error instanceof DOMException && error.name === 'AbortError';
        if (!isCancelled) notify('error', `The export failed. ${messageOf(error)}`);
      })
      .finally(() => setSaving(null));
  }
  if (saving) {
    return (
      <>
        <Progress label="Exporting GMTI" fraction={null} />
        <Button size="small" onClick={() => saving.abort()}>
          Cancel export
        </Button>
      </>
    );
  }
  return (
    <>
      <span className={styles.buttons}>
        {FORMATS.map(([format, label]) => (
          <Button key={format} size="small" icon={Download} onClick={() => start(format)}>
            {label}
          </Button>
        ))}
      </span>
      <Hint>
        Exports hold every report of the {hasStretch ? 'marked stretch' : 'file'}, at the times as sent.
      </Hint>
    </>
  );
}

function Contents({ file: { summary, headers } }: { file: GmtiFile }) {
  return (
    <ValueList>
      <Value name="Format">{[...new Set(headers.map(editionName))].join(', ')}</Value>
      <Value name="Size">{formatBytes(summary.bytes)}</Value>
      <Value name="Target reports">{formatNumber(summary.reports)}</Value>
      {Object.entries(summary.segments).map(([type, count]) => (
        <Value key={type} name={`${segmentTitle(Number(type))} segments`}>
          {formatNumber(count)}
        </Value>
      ))}
    </ValueList>
  );
}

function FileSection({ source }: { source: GmtiSource }) {
  const { file, progress, followed, trouble, date } = source;
  const actions = (
    <>
      <IconButton
        size="small"
        icon={MapPin}
        label="Show on the map"
        onClick={() => showOnMap(placesOf(file))}
      />
      <IconButton
        size="small"
        icon={X}
        label={`Close ${file.name}`}
        onClick={() => closeGmti((other) => other.file === file)}
      />
    </>
  );
  const changeDate = (
    <Button size="small" onClick={() => changeGmtiSource(file, { date: 'unasked' })}>
      Set the date
    </Button>
  );
  return (
    <Section title={file.name} actions={actions}>
      {progress !== null && <Progress label={`Reading ${file.name}`} fraction={progress} />}
      {trouble ? (
        <Callout tone="warning">{trouble}</Callout>
      ) : (
        followed && <Hint>Followed: new data shows as it arrives.</Hint>
      )}
      {lacksDate(source) && (
        <Callout tone={date === 'given' ? 'info' : 'warning'} action={changeDate}>
          The file tells no date. {formatDate(file.assumedMidnight)}{' '}
          {date === 'given' ? 'was given' : 'is only a guess'}.
        </Callout>
      )}
      <Contents file={file} />
      <ExportButtons source={source} />
      {file.summary.findings
        .filter(({ code }) => code !== NO_DATE.code)
        .map(({ code, subject, severity, cause, action, count }) => (
          <Callout key={`${code} ${subject}`} tone={TONES[severity]}>
            {cause} {action} {count > 1 && `(${formatNumber(count)} times)`}
          </Callout>
        ))}
    </Section>
  );
}

export function FileList() {
  const { sources } = useGmti();
  return (
    <PanelScroll>
      {sources.map((source, i) => (
        <FileSection key={`${i} ${source.file.name}`} source={source} />
      ))}
    </PanelScroll>
  );
}
