import { Layers } from 'lucide-react';
import { showMapLayer } from '../../../store/map/map';
import { IconButton } from '../../kit/button';
import { Popover } from '../../kit/popover';
import { Switch } from '../../kit/switch';
import type { LayerSlot } from '../../slots';
import { LAYER_SLOTS, useLayerState } from '../layers/layer-slots';

function LayerSwitch({ slot }: { slot: LayerSlot }) {
  const { available, shown } = useLayerState(slot);
  if (!available || slot.visibility === 'always') return null;
  return <Switch label={slot.label} checked={shown} onChange={(checked) => showMapLayer(slot.id, checked)} />;
}

/** Lists the layers as they lie, the topmost first. */
export function LayerSwitches() {
  return (
    <Popover
      trigger={<IconButton icon={Layers} label="Map layers" />}
      title="Map layers"
      align="start"
      width={260}
    >
      <div>
        {LAYER_SLOTS.toReversed().map((slot) => (
          <LayerSwitch key={slot.id} slot={slot} />
        ))}
      </div>
    </Popover>
  );
}
