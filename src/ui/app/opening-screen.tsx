import { closeRecording, useRecording } from '../../store/recording';
import { Button } from '../kit/button';
import { Progress } from '../kit/status';
import styles from './start.module.css';

export function OpeningScreen() {
  const name = useRecording((recording) => recording.name);
  const fraction = useRecording((recording) => recording.progress || null);
  return (
    <main className={styles.screen}>
      <div className={styles.opening}>
        <p role="status">
          Opening <strong>{name}</strong>
        </p>
        <Progress label="Opening" fraction={fraction} />
        <Button onClick={closeRecording}>Cancel</Button>
      </div>
    </main>
  );
}
