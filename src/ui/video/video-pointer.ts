import { useEffect, useEffectEvent } from 'react';
import { create } from 'zustand';
import type { PicturePoint } from './view';

export interface VideoPointer {
  enabled?: boolean;
  /** A CSS cursor. A tool that sets one hears of clicks first. */
  cursor?: string;
  /** Null when the pointer leaves the picture. */
  move?(point: PicturePoint | null): void;
  /** A press and release with no drag. Return true to keep it from the other overlays. */
  click?(point: PicturePoint, event: MouseEvent): unknown;
  doubleClick?(point: PicturePoint, event: MouseEvent): unknown;
}

type Press = 'click' | 'doubleClick';

interface Listener {
  cursor: string | undefined;
  handlers(): VideoPointer;
}

const useListeners = create<Listener[]>(() => []);

/** For overlays: follows the pointer on the picture for as long as the component is mounted. */
export function useVideoPointer(pointer: VideoPointer): void {
  const { enabled = true, cursor } = pointer;
  const latest = useEffectEvent(() => pointer);
  useEffect(() => {
    if (!enabled) return;
    const listener = { cursor, handlers: () => latest() };
    useListeners.setState(
      (listeners) => (cursor ? [listener, ...listeners] : [...listeners, listener]),
      true,
    );
    return () => useListeners.setState((listeners) => listeners.filter((other) => other !== listener), true);
  }, [enabled, cursor]);
}

export function useToolCursor(): string | undefined {
  return useListeners((listeners) => listeners[0]?.cursor);
}

export function announceMove(point: PicturePoint | null): void {
  for (const { handlers } of useListeners.getState()) handlers().move?.(point);
}

/** Returns whether an overlay took it. */
export function announcePress(kind: Press, point: PicturePoint, event: MouseEvent): boolean {
  return useListeners.getState().some(({ handlers }) => handlers()[kind]?.(point, event) === true);
}
