import { MapPinOff } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { messageOf } from '../../formats/problem';
import { useSettings } from '../../store/settings';
import { mapColors } from '../drawing/colors';
import { EmptyState } from '../kit/panel';
import { MapContext } from './map-context';
import { MapController } from './map-controller';
import { MapSurface } from './map-surface';
import styles from './map.module.css';

function Unavailable({ reason }: { reason: string }) {
  return (
    <EmptyState icon={MapPinOff} title="The map cannot be shown">
      {/webgl/i.test(reason)
        ? 'It needs WebGL 2, which this browser lacks or has turned off. Turn on graphics acceleration in its settings, or use another browser.'
        : `It failed to start: ${reason}`}{' '}
      Video and metadata work without it.
    </EmptyState>
  );
}

/** Fills its parent. Import it on need: it brings MapLibre with it. */
export function MapPanel() {
  const basemap = useRef<HTMLDivElement>(null);
  const canvases = useRef<HTMLDivElement>(null);
  const [map, setMap] = useState<MapController | null>(null);
  const [failure, setFailure] = useState<string | null>(null);
  const theme = useSettings((settings) => settings.theme);

  useEffect(() => {
    let created: MapController | undefined;
    // Starting WebGL takes a while, so it does not share a task with the first render of the other panels.
    const start = setTimeout(() => {
      try {
        setMap((created = new MapController(basemap.current!, canvases.current!)));
      } catch (error) {
        setFailure(messageOf(error));
      }
    });
    return () => {
      clearTimeout(start);
      created?.libre.remove();
    };
  }, []);

  return (
    <div className={styles.panel} data-testid="map" data-theme={theme}>
      <div
        ref={basemap}
        className={styles.basemap}
        style={{ background: mapColors(theme).land }}
        hidden={failure !== null}
        data-arrow-keys
      />
      <div ref={canvases} className={styles.canvases} aria-hidden />
      {failure !== null && <Unavailable reason={failure} />}
      {map && (
        <MapContext value={map}>
          <MapSurface />
        </MapContext>
      )}
    </div>
  );
}
