import { X } from 'lucide-react';
import { closeRecording, useRecording } from '../../store/recording';
import { Button, IconButton } from '../kit/button';
import { Progress } from '../kit/status';
import { StreamChooser } from './stream-chooser';
import styles from './workspace.module.css';

function IndexingProgress() {
  const percent = useRecording(({ progress }) => progress && Math.floor(progress * 100));
  if (percent === null) return null;
  return (
    <div className={styles.indexing}>
      <span>Indexing {percent}%</span>
      <Progress label="Indexing" fraction={percent / 100} />
      <Button variant="quiet" size="small" onClick={closeRecording}>
        Cancel
      </Button>
    </div>
  );
}

export function RecordingTitle() {
  const name = useRecording((recording) => recording.name);
  return (
    <>
      <div className={styles.title}>
        <span title={name}>{name}</span>
        <IconButton
          size="small"
          icon={X}
          label="Close the recording"
          className="screen-only"
          onClick={closeRecording}
        />
      </div>
      <StreamChooser />
      <IndexingProgress />
    </>
  );
}
