import { MapCorner } from '../layers/map-corner';
import styles from '../map.module.css';
import { plainText } from '../plain-text';

/** Map data gives its attribution as HTML. Only the words are shown. */
export function Credit({ html = '' }: { html?: string }) {
  const text = plainText(html);
  if (!text) return null;
  return (
    <MapCorner name="credits">
      <p className={styles.credit}>{text}</p>
    </MapCorner>
  );
}
