import { FolderOpen, Import, Lock, Play } from 'lucide-react';
import { openDemo } from '../../store/opening/open';
import { useRecording } from '../../store/recording';
import { Button } from '../kit/button';
import { Row } from '../kit/panel';
import { Callout } from '../kit/status';
import { chooseFiles } from './file-input';
import styles from './start.module.css';
import { UrlForm } from './url-form';

const KINDS = [
  ['Video', 'MPEG-TS with MISB KLV, in H.264, HEVC or MPEG-2'],
  ['Data', 'Bare KLV, STANAG 4607 GMTI'],
  ['Maps', 'DTED, SRTM, GeoTIFF, PMTiles, GeoJSON, KML, GPX'],
];

function Failure() {
  const error = useRecording((recording) => recording.error);
  return (
    error && (
      <div role="alert">
        <Callout tone="error">{error}</Callout>
      </div>
    )
  );
}

export function EmptyScreen() {
  return (
    <main className={styles.screen}>
      <div className={styles.column}>
        <Failure />
        <div className={styles.dropZone}>
          <Import aria-hidden />
          <h2>Drop a flight here</h2>
          <p>
            See a <code>.ts</code> recording in step with its map, timeline and metadata.
          </p>
          <Row>
            <Button variant="primary" size="large" icon={FolderOpen} onClick={chooseFiles}>
              Choose files
            </Button>
            <Button size="large" icon={Play} onClick={() => openDemo('flight')}>
              Try the demo
            </Button>
          </Row>
          <Button variant="quiet" className={styles.sample} onClick={() => openDemo('sar')}>
            or try a synthetic-aperture radar sample
          </Button>
          <dl>
            {KINDS.map(([kind, formats]) => (
              <div key={kind}>
                <dt>{kind}</dt>
                <dd>{formats}</dd>
              </div>
            ))}
          </dl>
        </div>
        <UrlForm />
        <p className={styles.privacy}>
          <Lock aria-hidden />
          Files are read on this computer. Nothing is uploaded.
        </p>
      </div>
    </main>
  );
}
