import { useState } from 'react';
import { useStore } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { useSettings } from '../../../store/settings';
import { useFormats } from '../../format/formats';
import type { Point } from '../view/chart';
import { useMap } from '../map-context';
import styles from '../map.module.css';
import { scaleBar } from './scale';
import { useMapPointer } from '../layers/use-map-pointer';

const LONGEST_BAR_PIXELS = 100;

export function ScaleBar() {
  const units = useSettings((settings) => settings.units);
  const { label, pixels } = useStore(
    useMap().views,
    useShallow((view) => scaleBar(view.metresPerPixel, LONGEST_BAR_PIXELS, units)),
  );
  return (
    <div className={styles.scale} style={{ width: pixels }} data-testid="map-scale">
      {label}
    </div>
  );
}

/** Goes by the pixel, so that it stays true when the map moves under a resting pointer. */
export function CursorPosition() {
  const formats = useFormats();
  const [point, setPoint] = useState<Point | null>(null);
  const text = useStore(useMap().views, (view) => point && formats.position(view.unproject(point)));
  useMapPointer({ move: (pointer) => setPoint(pointer?.point ?? null) });
  return (
    text && (
      <div className={styles.cursor} data-testid="map-cursor">
        {text}
      </div>
    )
  );
}
