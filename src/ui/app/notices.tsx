import { X } from 'lucide-react';
import { useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { dismissNotice, useNotices, type Notice } from '../../store/notices';
import { useRecording } from '../../store/recording';
import { Button } from '../kit/button';
import { usePortalContainer } from '../kit/portal-container';
import { ToneIcon } from '../kit/status';
import styles from './app.module.css';

/** Long enough to read slowly. Errors, and warnings that offer a remedy, stay until dismissed. */
function lifetimeOf({ tone, message, action }: Notice): number | null {
  if (tone === 'error' || (tone === 'warning' && action)) return null;
  return (tone === 'warning' || action ? 10_000 : 2000) + message.length * 60;
}

function NoticeCard({ notice }: { notice: Notice }) {
  const { id, tone, message, action } = notice;
  const [pointedAt, setPointedAt] = useState(false);
  const lifetime = pointedAt ? null : lifetimeOf(notice);

  useEffect(() => {
    if (lifetime === null) return;
    const timer = setTimeout(() => dismissNotice(id), lifetime);
    return () => clearTimeout(timer);
  }, [id, lifetime]);

  // It is about what was open then, unless it offers to save something of that.
  const generation = useRecording((recording) => recording.generation);
  const [raisedIn] = useState(generation);
  const outdated = generation !== raisedIn && (tone === 'info' || !action);
  useEffect(() => {
    if (outdated) dismissNotice(id);
  }, [id, outdated]);

  function act() {
    dismissNotice(id);
    action?.run();
  }

  return (
    <div
      className={styles.notice}
      role={tone === 'info' ? 'status' : 'alert'}
      onPointerEnter={() => setPointedAt(true)}
      onPointerLeave={() => setPointedAt(false)}
    >
      <ToneIcon tone={tone} />
      <p>{message}</p>
      {action && <Button onClick={act}>{action.label}</Button>}
      <Button variant="quiet" size="small" icon={X} aria-label="Dismiss" onClick={() => dismissNotice(id)} />
    </div>
  );
}

export function Notices() {
  const notices = useNotices((state) => state.notices);
  return createPortal(
    <section className={`${styles.notices} screen-only`} aria-label="Notices" aria-live="polite">
      {notices.map((notice) => (
        <NoticeCard key={notice.id} notice={notice} />
      ))}
    </section>,
    usePortalContainer(),
  );
}
