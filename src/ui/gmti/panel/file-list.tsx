import { MapPin, X } from 'lucide-react';
import { editionName } from '../../../formats/gmti/labels';
import { segmentTitle } from '../../../formats/gmti/problems';
import { placesOf } from '../../../mission/gmti/extent';
import type { GmtiFile } from '../../../mission/gmti/gmti-file';
import { NO_DATE } from '../../../mission/gmti/problems';
import { changeGmtiSource, closeGmti, type GmtiSource, lacksDate, useGmti } from '../../../store/gmti/gmti';
import { showOnMap } from '../../../store/map/map';
import { TONES } from '../../findings/finding-row';
import { formatBytes, formatNumber } from '../../format/numbers';
import { Button, IconButton } from '../../kit/button';
import { Hint, PanelScroll, Section } from '../../kit/panel';
import { Callout, Progress } from '../../kit/status';
import { Value, ValueList } from '../../kit/value-list';
import { formatDate } from '../date-dialog';
import { ExportButtons } from './export-buttons';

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
