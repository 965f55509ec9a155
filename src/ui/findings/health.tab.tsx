import { Activity, CircleCheck, Copy } from 'lucide-react';
import type { Severity } from '../../formats/problem';
import type { Finding } from '../../mission/findings';
import type { Mission } from '../../mission/mission';
import { useGmti, useGmtiFindings } from '../../store/gmti/gmti';
import { useRecording } from '../../store/recording';
import { formatCount } from '../format/numbers';
import { textCell } from '../format/text-cell';
import { IconButton } from '../kit/button';
import { copyText } from '../kit/copy-text';
import { EmptyState, Hint, Panel, PanelScroll, Section, Spacer, Toolbar } from '../kit/panel';
import { Badge } from '../kit/status';
import type { TabSlot } from '../slots';
import { useMission } from '../kit/use-mission';
import { ChecksumOffer } from './checksum-offer';
import { FindingRow, TONES } from './finding-row';
import styles from './findings.module.css';

const SECTIONS: [Severity, string][] = [
  ['violation', 'Violations'],
  ['warning', 'Warnings'],
  ['note', 'Notes'],
];
/** Further findings of one kind are folded away. */
const SHOWN_OF_A_KIND = 3;

function asText({ severity, code, subject = '', count, cause, action, requirement = '' }: Finding): string {
  return [severity, code, subject, String(count), cause, action, requirement].map(textCell).join('\t');
}

function Kind({ findings }: { findings: Finding[] }) {
  const rows = findings.map((finding) => <FindingRow key={finding.subject ?? ''} finding={finding} />);
  if (rows.length <= SHOWN_OF_A_KIND + 1) return rows;
  return (
    <>
      {rows.slice(0, SHOWN_OF_A_KIND)}
      <details className={styles.more}>
        <summary>{rows.length - SHOWN_OF_A_KIND} more of this kind</summary>
        {rows.slice(SHOWN_OF_A_KIND)}
      </details>
    </>
  );
}

function Findings({ title, findings }: { title: string; findings: Finding[] }) {
  const codes = [...new Set(findings.map(({ code }) => code))];
  return (
    <Section title={title}>
      <div className={styles.list}>
        {codes.map((code) => (
          <Kind key={code} findings={findings.filter((finding) => finding.code === code)} />
        ))}
      </div>
    </Section>
  );
}

function WhatWasChecked({ mission }: { mission: Mission }) {
  const hasRecording = useRecording(({ kind }) => kind !== 'clock');
  const usesBadPackets = useRecording(({ choices }) => choices.ignoreChecksums);
  const gmtiFiles = useGmti(({ sources }) => sources.length);
  const packetCount = mission.packetCount + (usesBadPackets ? 0 : mission.contents.badChecksums);
  const parts = [
    ...(hasRecording
      ? [formatCount(packetCount, 'KLV packet'), formatCount(mission.frames.count, 'frame')]
      : []),
    ...(gmtiFiles > 0 ? [formatCount(gmtiFiles, 'GMTI file')] : []),
  ];
  return `${new Intl.ListFormat('en-GB').format(parts)} checked${mission.complete ? '' : ' so far'}.`;
}

function HealthTab() {
  const { mission } = useMission();
  const generation = useRecording((recording) => recording.generation);
  const gmtiFindings = useGmtiFindings();
  if (!mission) return null;
  const findings = [...mission.findings, ...gmtiFindings];
  const sections = SECTIONS.map(([severity, title]) => ({
    severity,
    title,
    found: findings.filter((finding) => finding.severity === severity),
  })).filter(({ found }) => found.length > 0);
  const checked = <WhatWasChecked mission={mission} />;
  return (
    <Panel key={generation} data-testid="findings">
      {findings.length === 0 ? (
        <EmptyState
          icon={CircleCheck}
          title={mission.complete ? 'Nothing wrong found' : 'Nothing wrong so far'}
        >
          {checked}
        </EmptyState>
      ) : (
        <>
          <Toolbar>
            {sections.map(({ severity, found }) => (
              <Badge key={severity} tone={TONES[severity]}>
                {formatCount(found.length, severity)}
              </Badge>
            ))}
            <Spacer />
            <IconButton
              icon={Copy}
              label="Copy the findings"
              onClick={() => copyText(findings.map(asText).join('\n'))}
            />
          </Toolbar>
          <PanelScroll>
            <div className={styles.offer}>
              <ChecksumOffer />
            </div>
            {sections.map(({ severity, title, found }) => (
              <Findings key={severity} title={title} findings={found} />
            ))}
            <Hint className={styles.checked}>{checked}</Hint>
          </PanelScroll>
        </>
      )}
    </Panel>
  );
}

export default {
  id: 'health',
  label: 'Health',
  order: 20,
  icon: Activity,
  // It holds the public test id `findings`, which scripts expect without a click.
  staysMounted: true,
  Component: HealthTab,
} satisfies TabSlot;
