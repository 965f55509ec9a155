import { useState } from 'react';
import type { Severity } from '../../formats/problem';
import type { Finding } from '../../mission/findings';
import { formatCount, formatNumber } from '../format/numbers';
import { formatElapsed } from '../format/time';
import { ListButton } from '../kit/list-button';
import { Badge, type Tone, ToneIcon } from '../kit/status';
import { seek } from '../../store/seek';
import styles from './findings.module.css';

export const TONES: Record<Severity, Tone> = { violation: 'error', warning: 'warning', note: 'info' };

function whereText({ spans }: Finding, visited: number | null): string {
  const [start, end] = spans[visited ?? 0]!;
  const place =
    end - start < 0.1
      ? `At ${formatElapsed(start, 1)}`
      : `${formatElapsed(start, 1)} to ${formatElapsed(end, 1)}`;
  if (spans.length === 1) return place;
  if (visited === null) return `${place} and ${formatCount(spans.length - 1, 'more place')}`;
  return `${place}, ${visited + 1} of ${spans.length}. Click for the next`;
}

/** Each click goes to the next place where the finding occurs. */
export function FindingRow({ finding }: { finding: Finding }) {
  const { severity, subject, cause, action, requirement, count, spans } = finding;
  const [clicks, setClicks] = useState(0);
  const words = (
    <>
      <ToneIcon tone={TONES[severity]} />
      <span className={styles.words}>
        <span>{cause}</span>
        <span className={styles.action}>{action}</span>
        {(subject ?? requirement) && (
          <span className={styles.source}>{[subject, requirement].filter(Boolean).join(' · ')}</span>
        )}
        {spans.length > 0 && (
          <span className={styles.where}>
            {whereText(finding, clicks > 0 ? (clicks - 1) % spans.length : null)}
          </span>
        )}
      </span>
      <Badge tone={TONES[severity]} title={formatCount(count, 'time')}>
        {formatNumber(count)}
      </Badge>
    </>
  );
  if (spans.length === 0) return <div className={styles.row}>{words}</div>;
  const goToNext = () => {
    seek(spans[clicks % spans.length]![0]);
    setClicks(clicks + 1);
  };
  return (
    <ListButton className={styles.row} onClick={goToNext}>
      {words}
    </ListButton>
  );
}
