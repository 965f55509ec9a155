import type { Direction } from './sar-view';
import styles from './sar.module.css';

/** The directions of a collection as seen on the map, north up. */
export function DirectionRose({ directions }: { directions: readonly Direction[] }) {
  return (
    <div className={styles.rose}>
      <svg viewBox="-40 -48 80 86" aria-hidden>
        <circle r="34" />
        <text y="-38">N</text>
        {directions.map(({ name, bearing, color }) => (
          <path key={name} d="M0 0V-32M-4-25L0-32L4-25" stroke={color} transform={`rotate(${bearing})`} />
        ))}
      </svg>
      <ul>
        {directions.map(({ name, color }) => (
          <li key={name}>
            <i style={{ background: color }} />
            {name}
          </li>
        ))}
      </ul>
    </div>
  );
}
