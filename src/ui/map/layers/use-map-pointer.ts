import { useEffect, useEffectEvent } from 'react';
import { useLayerOrder, useMap } from '../map-context';
import type { MapPointer, PointerHandlers } from './pointer-stack';

/** Hears the pointer on the map. Layers are asked from the top down. */
export function useMapPointer(handlers: PointerHandlers): void {
  const { pointers } = useMap();
  const order = useLayerOrder();
  const move = useEffectEvent((pointer: MapPointer | null) => handlers.move?.(pointer));
  const hits = useEffectEvent((pointer: MapPointer) => handlers.hits?.(pointer) ?? false);
  const click = useEffectEvent((pointer: MapPointer) => handlers.click?.(pointer));
  const { cursor } = handlers;
  useEffect(
    () =>
      pointers.add({
        order,
        cursor,
        move: (at) => move(at),
        hits: (at) => hits(at),
        click: (at) => click(at),
      }),
    [pointers, order, cursor],
  );
}
