import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';

/**
 * Something that a feature adds to the screen: the default export of a file in the feature's own folder.
 * The file's suffix names the host: `.tab.tsx`, `.tool.tsx`, `.transport.tsx`, `.lane.tsx`,
 * `.map-layer.tsx` or `.video-overlay.tsx`. So a host never imports a feature by name.
 */
export interface Slot<Props = object> {
  id: string;
  label: string;
  /** Lower comes first: to the left, above in the timeline, or beneath on the map and the picture. */
  order: number;
  icon?: LucideIcon;
  /** A hook. While it gives false, the host shows neither the component nor its tab or switch. */
  useAvailable?: () => boolean;
  Component: ComponentType<Props>;
}

export interface TabSlot extends Slot<{ inFront: boolean }> {
  /** Keeps the component mounted behind the other tabs, for its keys or its text. */
  staysMounted?: boolean;
}

/** A map layer or a video overlay. */
export interface LayerSlot extends Slot {
  /** Where its switch starts. A layer that is `always` on has no switch. */
  visibility: 'on' | 'off' | 'always';
}

/** Takes `import.meta.glob<Slot>(pattern, { eager: true, import: 'default' })`. */
export function inSlotOrder<T extends Pick<Slot, 'order'>>(modules: Record<string, T>): T[] {
  return Object.values(modules).sort((a, b) => a.order - b.order);
}
