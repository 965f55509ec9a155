import { X } from 'lucide-react';
import { useState } from 'react';
import type { OverlayProperties } from '../../formats/overlay/overlay';
import { IconButton } from '../kit/button';
import type { Point } from '../map/view/chart';
import { useMap } from '../map/map-context';
import { MapCorner } from '../map/layers/map-corner';
import { plainText } from '../map/plain-text';
import { sourceId } from '../map/layers/style-stack';
import { useMapPointer } from '../map/layers/use-map-pointer';
import styles from './own-maps.module.css';

const REACH_PIXELS = 5;

/** Shows the name and the description of the feature that was clicked. `names` are those of the overlays' layers. */
export function FeatureDetails({ names }: { names: string[] }) {
  const { libre } = useMap();
  const [picked, setPicked] = useState<OverlayProperties | null>(null);
  const featureAt = ([x, y]: Point): OverlayProperties | undefined =>
    libre
      .queryRenderedFeatures([
        [x - REACH_PIXELS, y - REACH_PIXELS],
        [x + REACH_PIXELS, y + REACH_PIXELS],
      ])
      .find(
        ({ source, layer, properties }) =>
          layer.type !== 'fill' &&
          names.map(sourceId).includes(source) &&
          (properties.name || properties.description),
      )?.properties;
  useMapPointer({
    hits: ({ point }) => featureAt(point) !== undefined,
    click: ({ point }) => setPicked(featureAt(point) ?? null),
  });
  if (!picked) return null;
  return (
    <MapCorner name="notes">
      <div className={styles.details} role="status">
        <div tabIndex={0}>
          <strong>{picked.name}</strong>
          <p>{plainText(picked.description ?? '')}</p>
        </div>
        <IconButton icon={X} size="small" label="Close the details" onClick={() => setPicked(null)} />
      </div>
    </MapCorner>
  );
}
