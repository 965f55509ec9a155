import { MapCorner } from './map-corner';
import styles from './map-legend.module.css';

export interface Legend {
  title: string;
  colors: readonly string[];
  /** One for each colour of a set of kinds; for a ramp, one for each step between colours. */
  labels: readonly string[];
  isRamp: boolean;
}

/** `name` says whose legend it is. */
export function MapLegend({ name, title, colors, labels, isRamp }: Legend & { name: string }) {
  const shown = isRamp ? colors.slice(0, labels.length + 1) : colors;
  return (
    <MapCorner name="legend">
      <figure className={styles.legend} aria-label={`${name} legend`}>
        <figcaption>{title}</figcaption>
        <ul className={isRamp ? styles.ramp : styles.kinds}>
          {shown.map((color, i) => (
            <li key={color}>
              <i style={{ background: color }} />
              <span>{labels[i]}</span>
            </li>
          ))}
        </ul>
      </figure>
    </MapCorner>
  );
}
