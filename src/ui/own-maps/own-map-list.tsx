import { FileStack, Focus, Trash2 } from 'lucide-react';
import { goToOwnMap, removeOwnMap, switchOwnMap, useOwnMaps } from '../../store/map/own-maps';
import { IconButton } from '../kit/button';
import { Switch } from '../kit/switch';
import { MapTool } from '../map/layers/map-tool';
import styles from './own-maps.module.css';

export function OwnMapList() {
  const maps = useOwnMaps();
  return (
    <MapTool icon={FileStack} title="Your map files" width={320}>
      <ul className={styles.list}>
        {maps.toReversed().map((map) => (
          <li key={map.id}>
            <Switch label={map.name} checked={map.shown} onChange={(shown) => switchOwnMap(map.id, shown)} />
            <IconButton
              icon={Focus}
              size="small"
              label={`Go to ${map.name}`}
              onClick={() => goToOwnMap(map)}
            />
            <IconButton
              icon={Trash2}
              size="small"
              label={`Remove ${map.name}`}
              onClick={() => removeOwnMap(map.id)}
            />
          </li>
        ))}
      </ul>
    </MapTool>
  );
}
