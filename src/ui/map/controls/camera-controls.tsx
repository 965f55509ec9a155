import { Focus, LocateFixed, Minus, Plus, Route } from 'lucide-react';
import { useHasFlight, useMapCamera } from '../../../store/map/map';
import { IconButton } from '../../kit/button';
import { FloatingBar } from '../../kit/panel';
import { useShortcut } from '../../kit/shortcuts';
import { useFollower } from '../flight/use-follower';
import styles from '../map.module.css';

const FOLLOW = { keys: 'c', label: 'Follow the flight' };
const FIT_FLIGHT = { keys: 'z', label: 'Fit the whole flight' };
const FIT_FOOTPRINT = { keys: 'Shift+z', label: 'Zoom to the footprint' };

export function CameraControls() {
  const hasFlight = useHasFlight();
  const following = useMapCamera((camera) => camera.following);
  const { zoomBy, toggleFollowing, fitFlight, fitFootprint } = useFollower();
  const shortcut = { group: 'Map', enabled: hasFlight };
  useShortcut({ ...FOLLOW, ...shortcut }, toggleFollowing);
  useShortcut({ ...FIT_FLIGHT, ...shortcut }, fitFlight);
  useShortcut({ ...FIT_FOOTPRINT, ...shortcut }, fitFootprint);
  return (
    <div className={styles.camera}>
      <FloatingBar>
        <IconButton icon={Plus} label="Zoom the map in" onClick={() => zoomBy(1)} />
        <IconButton icon={Minus} label="Zoom the map out" onClick={() => zoomBy(-1)} />
      </FloatingBar>
      {hasFlight && (
        <FloatingBar>
          <IconButton icon={LocateFixed} {...FOLLOW} pressed={following} onClick={toggleFollowing} />
          <IconButton icon={Route} {...FIT_FLIGHT} onClick={fitFlight} />
          <IconButton icon={Focus} {...FIT_FOOTPRINT} onClick={fitFootprint} />
        </FloatingBar>
      )}
    </div>
  );
}
