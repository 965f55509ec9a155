import { MapCorner } from '../map-corner';
import styles from '../map.module.css';

/** Map data gives its attribution as HTML. Only the words are shown. */
export function Credit({ html = '' }: { html?: string }) {
  const text = new DOMParser().parseFromString(html, 'text/html').body.textContent;
  if (!text) return null;
  return (
    <MapCorner name="credits">
      <p className={styles.credit}>{text}</p>
    </MapCorner>
  );
}
