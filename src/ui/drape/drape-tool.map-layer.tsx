import { Image } from 'lucide-react';
import { lazy, Suspense } from 'react';
import { showMapLayer, useMapLayers } from '../../store/map/map';
import { IconButton } from '../kit/button';
import { FloatingBar } from '../kit/panel';
import { Popover } from '../kit/popover';
import { useShortcut } from '../kit/shortcuts';
import { Switch } from '../kit/switch';
import { MapCorner } from '../map/layers/map-corner';
import type { LayerSlot } from '../slots';
import { DRAPE_LAYER } from './drape-store';
import { useCanDrape } from './use-can-drape';

const DrapeControls = lazy(async () => ({ default: (await import('./drape-controls')).DrapeControls }));

function DrapeTool() {
  const isDraped = useMapLayers(({ shown }) => shown[DRAPE_LAYER] ?? false);
  const setDraped = (on: boolean) => showMapLayer(DRAPE_LAYER, on);
  useShortcut({ keys: 'u', label: 'Drape the frame on the map', group: 'Map' }, () => setDraped(!isDraped));
  return (
    <MapCorner name="tools">
      <FloatingBar>
        <Popover
          trigger={<IconButton icon={Image} label="Video on the map" />}
          title="Video on the map"
          align="start"
        >
          <Switch label="Drape the frame (U)" checked={isDraped} onChange={setDraped} />
          <Suspense>
            <DrapeControls />
          </Suspense>
        </Popover>
      </FloatingBar>
    </MapCorner>
  );
}

export default {
  id: 'drape-tool',
  label: 'Video on the map',
  order: 91,
  visibility: 'always',
  useAvailable: useCanDrape,
  Component: DrapeTool,
} satisfies LayerSlot;
