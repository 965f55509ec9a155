import { Minus, Plus } from 'lucide-react';
import { IconButton } from '../kit/button';
import { FloatingBar } from '../kit/panel';
import { useMap } from './map-context';
import styles from './map.module.css';

export function CameraControls() {
  const map = useMap();
  return (
    <FloatingBar className={styles.camera}>
      <IconButton icon={Plus} label="Zoom the map in" onClick={() => map.libre.zoomIn()} />
      <IconButton icon={Minus} label="Zoom the map out" onClick={() => map.libre.zoomOut()} />
    </FloatingBar>
  );
}
