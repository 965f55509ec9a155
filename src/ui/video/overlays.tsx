import { Layers } from 'lucide-react';
import * as v from 'valibot';
import { createPreferences } from '../../store/preferences';
import { IconButton } from '../kit/button';
import { ErrorBoundary } from '../kit/error-boundary';
import { Menu, MenuCheckbox, MenuLabel } from '../kit/menu';
import { inSlotOrder, type LayerSlot } from '../slots';

const OVERLAYS = inSlotOrder(
  import.meta.glob<LayerSlot>('../**/*.video-overlay.tsx', { eager: true, import: 'default' }),
);
const SWITCHABLE = OVERLAYS.filter(({ visibility }) => visibility !== 'always');

const useSwitches = createPreferences('video', {
  overlays: v.fallback(v.record(v.string(), v.boolean()), {}),
});
const useAlwaysAvailable = () => true;

function useOverlay({ id, visibility, useAvailable = useAlwaysAvailable }: LayerSlot) {
  const isOn = useSwitches(
    ({ overlays }) => visibility === 'always' || (overlays[id] ?? visibility === 'on'),
  );
  return { isOn, isAvailable: useAvailable() };
}

function Overlay({ slot }: { slot: LayerSlot }) {
  const { isOn, isAvailable } = useOverlay(slot);
  return (
    <ErrorBoundary name={`${slot.label} overlay`} compact>
      {isOn && isAvailable && <slot.Component />}
    </ErrorBoundary>
  );
}

function OverlaySwitch({ slot }: { slot: LayerSlot }) {
  const { isOn, isAvailable } = useOverlay(slot);
  const set = (on: boolean) =>
    useSwitches.setState(({ overlays }) => ({ overlays: { ...overlays, [slot.id]: on } }));
  return (
    isAvailable && (
      <MenuCheckbox checked={isOn} onChange={set}>
        {slot.label}
      </MenuCheckbox>
    )
  );
}

export function Overlays() {
  return OVERLAYS.map((slot) => <Overlay key={slot.id} slot={slot} />);
}

export function OverlayMenu() {
  return (
    <Menu trigger={<IconButton icon={Layers} label="Picture overlays" />}>
      <MenuLabel>Show on the picture</MenuLabel>
      {SWITCHABLE.map((slot) => (
        <OverlaySwitch key={slot.id} slot={slot} />
      ))}
    </Menu>
  );
}
