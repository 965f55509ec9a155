import { useEffect, useRef, useState } from 'react';
import { useStore } from 'zustand';
import { useRecording } from '../../store/recording';
import { useTerrain } from '../../store/map/terrain';
import { useMap } from '../map/map-context';
import { MapCorner } from '../map/layers/map-corner';
import { useCanvasLayer } from '../map/layers/use-canvas-layer';
import type { LayerSlot } from '../slots';
import { DWELL_CLASSES, drawCoverage, renderCoverage, type CoverageImage } from './coverage-image';
import styles from './passes.module.css';

const SETTLE_MILLISECONDS = 100;
const REFRESH_MILLISECONDS = 2000;

/** The mission's revision, but changing seldom enough for a redraw to finish in between. */
function useCalmRevision(): number {
  const [revision, setRevision] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setRevision(useRecording.getState().revision), REFRESH_MILLISECONDS);
    return () => clearInterval(timer);
  }, []);
  return revision;
}

function CoverageLayer() {
  const view = useStore(useMap().views);
  const channel = useRecording(({ mission }) => mission?.primary);
  const terrain = useTerrain((state) => state.terrain);
  const revision = useCalmRevision();
  const image = useRef<CoverageImage | null>(null);
  const repaint = useCanvasLayer((scene) => image.current && drawCoverage(scene, image.current));
  const jobs = useRef<Promise<unknown>>(Promise.resolve());

  // A drawing under way is left to finish, or a map that follows the flight would never get one.
  useEffect(() => {
    let isLatest = true;
    jobs.current = jobs.current.then(async () => {
      if (!isLatest || !channel) return;
      image.current = await renderCoverage(channel, view, terrain);
      repaint();
      await new Promise((resolve) => setTimeout(resolve, SETTLE_MILLISECONDS));
    });
    return () => void (isLatest = false);
  }, [view, channel, terrain, revision, repaint]);

  return (
    <MapCorner name="legend">
      <div className={styles.legend}>
        Time in view
        {DWELL_CLASSES.map(({ label, color }) => (
          <span key={label} style={{ borderColor: `rgb(${color.join(' ')})` }}>
            {label}
          </span>
        ))}
      </div>
    </MapCorner>
  );
}

export default {
  id: 'coverage',
  label: 'Coverage',
  order: 20,
  visibility: 'off',
  useAvailable: () => useRecording(({ mission }) => Boolean(mission?.primary)),
  Component: CoverageLayer,
} satisfies LayerSlot;
