import { Layers } from 'lucide-react';
import { showMapLayer } from '../../../store/map/map';
import { Switch } from '../../kit/switch';
import type { LayerSlot } from '../../slots';
import { LAYER_SLOTS, useLayerState } from '../layers/layer-slots';
import { MapTool } from '../layers/map-tool';

function LayerSwitch({ slot }: { slot: LayerSlot }) {
  const { available, shown } = useLayerState(slot);
  if (!available || slot.visibility === 'always') return null;
  return <Switch label={slot.label} checked={shown} onChange={(checked) => showMapLayer(slot.id, checked)} />;
}

/** Lists the layers as they lie, the topmost first. */
export function LayerSwitches() {
  return (
    <MapTool icon={Layers} title="Map layers" width={260}>
      <div>
        {LAYER_SLOTS.toReversed().map((slot) => (
          <LayerSwitch key={slot.id} slot={slot} />
        ))}
      </div>
    </MapTool>
  );
}
