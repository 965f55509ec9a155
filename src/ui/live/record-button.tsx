import { Circle, Square } from 'lucide-react';
import { type LiveControls, useLive } from '../../store/live/live';
import { formatBytes } from '../format/numbers';
import { formatElapsed } from '../format/time';
import { Button } from '../kit/button';
import { Tooltip } from '../kit/tooltip';
import styles from './live.module.css';
import { recordingSaver } from './save-recording';

export function RecordButton({ controls }: { controls: LiveControls }) {
  const length = useLive(({ recording }) => recording && formatElapsed(recording.seconds));
  const size = useLive(({ recording }) => recording && formatBytes(recording.bytes));
  const isConnecting = useLive(({ phase }) => phase === 'connecting');
  return length ? (
    <Tooltip content={`Stop recording and save ${size}`}>
      <Button
        variant="quiet"
        icon={Square}
        className={styles.recording}
        onClick={() => controls.stopRecording()}
      >
        Stop {length}
      </Button>
    </Tooltip>
  ) : (
    <Tooltip content="Record video and KLV to a .ts file, from the frame shown on">
      <Button
        variant="quiet"
        icon={Circle}
        disabled={isConnecting}
        onClick={() => controls.startRecording(recordingSaver())}
      >
        Record
      </Button>
    </Tooltip>
  );
}
