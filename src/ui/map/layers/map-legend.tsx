import type { ColorScale } from '../../gmti/color-scales';
import styles from '../../gmti/gmti.module.css';

type LegendProps = Pick<ColorScale, 'title' | 'colors' | 'labels' | 'isRamp'>;

export function Legend({ title, colors, labels, isRamp }: LegendProps) {
  const shown = isRamp ? colors.slice(0, labels.length + 1) : colors;
  return (
    <figure className={styles.legend} aria-label="GMTI legend">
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
  );
}
