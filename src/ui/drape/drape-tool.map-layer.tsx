import { Image } from 'lucide-react';
import { lazy, Suspense } from 'react';
import { showMapLayer, useMapLayers } from '../../store/map/map';
import { useShortcut } from '../kit/shortcuts';
import { Switch } from '../kit/switch';
import { MapTool } from '../map/layers/map-tool';
import type { LayerSlot } from '../slots';
import { DRAPE_LAYER } from './drape-store';
import { useCanDrape } from './use-can-drape';

const DrapeControls = lazy(async () => ({ default: (await import('./drape-controls')).DrapeControls }));

function DrapeTool() {
  const isDraped = useMapLayers(({ shown }) => shown[DRAPE_LAYER] ?? false);
  const setDraped = (on: boolean) => showMapLayer(DRAPE_LAYER, on);
  useShortcut({ keys: 'u', label: 'Drape the frame on the map', group: 'Map' }, () => setDraped(!isDraped));
  return (
    <MapTool icon={Image} title="Video on the map">
      <Switch label="Drape the frame (U)" checked={isDraped} onChange={setDraped} />
      <Suspense>
        <DrapeControls />
      </Suspense>
    </MapTool>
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
