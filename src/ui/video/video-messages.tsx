import { VideoOff } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Mission } from '../../mission/mission';
import { type Playhead, usePlayhead } from '../../store/playhead';
import { useRecording } from '../../store/recording';
import { EmptyState } from '../kit/panel';
import { Spinner, ToneIcon } from '../kit/status';
import styles from './video-panel.module.css';

/** Whether this frame, or one that it may be predicted from, lost data on its way. */
function showsDamage({ state, picture, time }: Playhead): boolean {
  if (!state || !picture) return false;
  const { frames } = state.mission;
  const row = frames.rowAt(time);
  const entry = Math.max(frames.entryAtOrBefore(row), row - 300);
  for (let earlier = row; earlier >= entry && frames.has(earlier); earlier--) {
    if (frames.at(earlier).damaged) return true;
  }
  return false;
}

/** Null if the recording has video, or may yet turn out to. */
function whyNoVideo(mission: Mission | null): string | null {
  if (!mission || mission.frames.count > 0 || !(mission.complete || mission.packetCount > 0)) return null;
  const unsupported = mission.findings.find(({ code }) => code === 'unsupported-video');
  if (unsupported) return `${unsupported.cause} ${unsupported.action}`;
  if (mission.contents.videoPid === null)
    return 'The map, the timeline and the table play without a picture.';
  return mission.complete
    ? 'The video stream holds no picture that can be read. It may be empty or scrambled.'
    : null;
}

function Note({ icon, children }: { icon: ReactNode; children: ReactNode }) {
  return (
    <p className={styles.note}>
      {icon}
      {children}
    </p>
  );
}

/** Says why there is no picture, or what to know about the one shown. */
export function VideoMessages() {
  const hasPicture = usePlayhead(({ picture }) => picture !== null);
  const message = usePlayhead((playhead) => playhead.message);
  const waiting = usePlayhead((playhead) => playhead.waiting);
  const isDamaged = usePlayhead(showsDamage);
  const noVideo = useRecording(({ mission }) => whyNoVideo(mission));
  const hasNoKlv = useRecording(({ mission }) => mission?.complete && mission.packetCount === 0);

  if (hasPicture) {
    return (
      <div className={styles.notes}>
        {(message !== null || waiting) && (
          <Note icon={waiting ? <Spinner /> : <ToneIcon tone="warning" />}>
            {message ?? 'Waiting for video…'}
          </Note>
        )}
        {isDamaged && <Note icon={<ToneIcon tone="warning" />}>Damaged video</Note>}
        {hasNoKlv && <Note icon={<ToneIcon tone="info" />}>No KLV metadata</Note>}
      </div>
    );
  }
  return (
    <div className={styles.message} role="status">
      {noVideo !== null || (message !== null && !waiting) ? (
        <EmptyState icon={VideoOff} title={noVideo === null ? 'No picture' : 'No video'}>
          {noVideo ?? message}
        </EmptyState>
      ) : (
        <Note icon={<Spinner />}>{message ?? 'Waiting for video…'}</Note>
      )}
    </div>
  );
}
