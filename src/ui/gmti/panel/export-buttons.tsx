import { Download } from 'lucide-react';
import { useState } from 'react';
import { exportGmti, type GmtiFormat } from '../../../export/gmti/export-gmti';
import { messageOf } from '../../../formats/problem';
import type { GmtiSource } from '../../../store/gmti/gmti';
import { jointClock } from '../../../store/gmti/gmti-moment';
import { bytesOf } from '../../../store/gmti/gmti-selection';
import { notify } from '../../../store/notices';
import { useStretch } from '../../../store/stretch';
import { fileNameFor, saveFile } from '../../export/save-file';
import { Button } from '../../kit/button';
import { Hint } from '../../kit/panel';
import { Progress } from '../../kit/status';
import styles from '../gmti.module.css';

const FORMATS: [GmtiFormat, string][] = [
  ['csv', 'CSV'],
  ['geojson', 'GeoJSON'],
  ['kml', 'KML'],
  ['jsonl', 'JSON Lines'],
];
const EXPORTED_BYTES_PER_REPORT = 400;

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

export function ExportButtons({ source }: { source: GmtiSource }) {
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
