import { Focus, LocateFixed, Minus, Plus, Route } from 'lucide-react';
import { useMapCamera } from '../../../store/map/map';
import { IconButton } from '../../kit/button';
import { FloatingBar } from '../../kit/panel';
import { useShortcut } from '../../kit/shortcuts';
import { useFollower } from '../flight/use-follower';
import styles from '../map.module.css';

const FOLLOW = { keys: 'c', label: 'Follow the flight' };
const FIT_FLIGHT = { keys: 'z', label: 'Fit the whole flight' };
const FIT_FOOTPRINT = { keys: 'Shift+z', label: 'Zoom to the footprint' };

export function CameraControls() {
  const following = useMapCamera((camera) => camera.following);
  const { zoomBy, toggleFollowing, fitFlight, fitFootprint } = useFollower();
  useShortcut({ ...FOLLOW, group: 'Map' }, toggleFollowing);
  useShortcut({ ...FIT_FLIGHT, group: 'Map' }, fitFlight);
  useShortcut({ ...FIT_FOOTPRINT, group: 'Map' }, fitFootprint);
  return (
    <div className={styles.camera}>
      <FloatingBar>
        <IconButton icon={Plus} label="Zoom the map in" onClick={() => zoomBy(1)} />
        <IconButton icon={Minus} label="Zoom the map out" onClick={() => zoomBy(-1)} />
      </FloatingBar>
      <FloatingBar>
        <IconButton icon={LocateFixed} {...FOLLOW} pressed={following} onClick={toggleFollowing} />
        <IconButton icon={Route} {...FIT_FLIGHT} onClick={fitFlight} />
        <IconButton icon={Focus} {...FIT_FOOTPRINT} onClick={fitFootprint} />
      </FloatingBar>
    </div>
  );
}
