import { useEffect, useMemo, useState } from 'react';
import { useMapCamera } from '../../store/map/map';
import { usePlayhead } from '../../store/playhead';
import { useSettings } from '../../store/settings';
import { ErrorBoundary } from '../kit/error-boundary';
import { FloatingBar } from '../kit/panel';
import type { LayerSlot } from '../slots';
import { BasemapPicker } from './basemap/basemap-picker';
import { CameraControls } from './controls/camera-controls';
import { LAYER_SLOTS, useLayerState } from './layers/layer-slots';
import { LayerSwitches } from './controls/layer-switches';
import { LayerOrderContext, useMap } from './map-context';
import { CornersContext } from './layers/map-corner';
import styles from './map.module.css';
import { CursorPosition, ScaleBar } from './controls/readouts';

function Layer({ slot }: { slot: LayerSlot }) {
  const { available, shown } = useLayerState(slot);
  return (
    <LayerOrderContext value={slot.order}>
      <ErrorBoundary name={`${slot.label} layer`} compact>
        {available && shown && <slot.Component />}
      </ErrorBoundary>
    </LayerOrderContext>
  );
}

function useRepainting(): void {
  const { canvases, libre } = useMap();
  useEffect(() => {
    // WebGL throws its picture away once that is on the screen.
    const redraw = () => libre.redraw();
    addEventListener('beforeprint', redraw);
    return () => removeEventListener('beforeprint', redraw);
  }, [libre]);
  useEffect(() => useSettings.subscribe(() => canvases.repaint()), [canvases]);
  useEffect(() => usePlayhead.subscribe(() => canvases.repaint(({ everyFrame }) => everyFrame)), [canvases]);
  useEffect(() => void document.fonts.ready.then(() => canvases.repaint()), [canvases]);
}

function useWantedPlaces(): void {
  const map = useMap();
  const wanted = useMapCamera((camera) => camera.wanted);
  useEffect(() => {
    if (!wanted) return;
    map.show(wanted);
    useMapCamera.setState({ wanted: null });
  }, [map, wanted]);
}

/** Everything on a map that has started: its layers and its controls. */
export function MapSurface() {
  const [tools, setTools] = useState<HTMLElement | null>(null);
  const [notes, setNotes] = useState<HTMLElement | null>(null);
  const [legend, setLegend] = useState<HTMLElement | null>(null);
  const [credits, setCredits] = useState<HTMLElement | null>(null);
  const corners = useMemo(() => ({ tools, notes, legend, credits }), [tools, notes, legend, credits]);
  useRepainting();
  useWantedPlaces();
  return (
    <CornersContext value={corners}>
      <div className={styles.topLeft}>
        <FloatingBar ref={setTools} className={styles.tools}>
          <BasemapPicker />
          <LayerSwitches />
        </FloatingBar>
        <div ref={setNotes} className={styles.column} />
      </div>
      <CameraControls />
      <div className={styles.bottomLeft}>
        <div ref={setLegend} className={styles.column} />
        <ScaleBar />
      </div>
      <div className={styles.bottomRight}>
        <CursorPosition />
        <div ref={setCredits} />
      </div>
      {LAYER_SLOTS.map((slot) => (
        <Layer key={slot.id} slot={slot} />
      ))}
    </CornersContext>
  );
}
