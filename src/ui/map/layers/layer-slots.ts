import { useMapLayers } from '../../../store/map/map';
import { inSlotOrder, type LayerSlot } from '../../slots';

export const LAYER_SLOTS = inSlotOrder(
  import.meta.glob<LayerSlot>('../../**/*.map-layer.tsx', { eager: true, import: 'default' }),
);

export function useLayerState({ id, visibility, useAvailable = () => true }: LayerSlot) {
  const switchedOn = useMapLayers(({ shown }) => shown[id] ?? visibility === 'on');
  return { available: useAvailable(), shown: visibility === 'always' || switchedOn };
}
