import type { ReactNode } from 'react';
import { MapCorner } from './map-corner';
import styles from '../map.module.css';

/** A plain statement about what the map shows, or cannot show. */
export function MapNote({ children }: { children: ReactNode }) {
  return (
    <MapCorner name="notes">
      <p className={styles.note} role="status">
        {children}
      </p>
    </MapCorner>
  );
}
