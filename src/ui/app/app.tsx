import { useEffect } from 'react';
import { useRecording } from '../../store/recording';
import { ErrorBoundary } from '../kit/error-boundary';
import { useLoaded } from '../kit/use-loaded';
import styles from './app.module.css';
import { DropOverlay } from './drop-overlay';
import { EmptyScreen } from './empty-screen';
import { FileInput } from './file-input';
import { fitScreenToPaper } from './fit-to-paper';
import { Header } from './header';
import { Help } from './help';
import { Notices } from './notices';
import { OpeningScreen } from './opening-screen';
import { loadMap, loadWorkspace } from './parts-on-need';

addEventListener('beforeprint', fitScreenToPaper);

/** The panels load while the file is first read. */
function OpeningOrOpen({ isOpen }: { isOpen: boolean }) {
  const panels = useLoaded(loadWorkspace);
  // If this fails, the map's panel reports it.
  useEffect(() => void loadMap().catch(() => undefined), []);
  if (panels && isOpen) return <panels.Workspace />;
  return (
    <>
      <Header />
      <OpeningScreen />
    </>
  );
}

export function App() {
  const status = useRecording((recording) => recording.status);
  const name = useRecording((recording) => recording.name);
  const busy = status === 'opening' || status === 'open';

  useEffect(() => {
    document.title = busy && name ? `${name} – Groundtrack` : 'Groundtrack';
  }, [busy, name]);

  return (
    <div className={styles.app}>
      {busy ? (
        <ErrorBoundary name="workspace">
          <OpeningOrOpen isOpen={status === 'open'} />
        </ErrorBoundary>
      ) : (
        <>
          <Header />
          <EmptyScreen />
        </>
      )}
      <FileInput />
      <DropOverlay />
      <Help />
      <Notices />
    </div>
  );
}
