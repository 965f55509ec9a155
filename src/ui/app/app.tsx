import { lazy, Suspense, useEffect } from 'react';
import { useRecording } from '../../store/recording';
import { ErrorBoundary } from '../kit/error-boundary';
import styles from './app.module.css';
import { DropOverlay } from './drop-overlay';
import { EmptyScreen } from './empty-screen';
import { FileInput } from './file-input';
import { fitScreenToPaper } from './fit-to-paper';
import { Header } from './header';
import { Help } from './help';
import { Notices } from './notices';
import { OpeningScreen } from './opening-screen';

addEventListener('beforeprint', fitScreenToPaper);

const loadWorkspace = () => import('./workspace');
const Workspace = lazy(loadWorkspace);

export function App() {
  const status = useRecording((recording) => recording.status);
  const name = useRecording((recording) => recording.name);
  const busy = status === 'opening' || status === 'open';

  useEffect(() => {
    document.title = busy && name ? `${name} – Groundtrack` : 'Groundtrack';
    // The panels load while the file is first read. If that fails, rendering them reports it.
    if (busy) loadWorkspace().catch(() => undefined);
  }, [busy, name]);

  const start = (
    <>
      <Header />
      {busy ? <OpeningScreen /> : <EmptyScreen />}
    </>
  );
  return (
    <div className={styles.app}>
      {status === 'open' ? (
        <ErrorBoundary name="workspace">
          <Suspense fallback={start}>
            <Workspace />
          </Suspense>
        </ErrorBoundary>
      ) : (
        start
      )}
      <FileInput />
      <DropOverlay />
      <Help />
      <Notices />
    </div>
  );
}
