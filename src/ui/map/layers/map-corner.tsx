import { createContext, type ReactNode, use } from 'react';
import { createPortal } from 'react-dom';
import { useLayerOrder } from '../map-context';

/** `tools` is the bar at the top left, `notes` the column under it, and `legend` stands above the scale. */
export type CornerName = 'tools' | 'notes' | 'legend' | 'credits';

export const CornersContext = createContext<Partial<Record<CornerName, HTMLElement | null>>>({});

/** Places a layer's controls or words on the map, clear of those of other layers. */
export function MapCorner({ name, children }: { name: CornerName; children: ReactNode }) {
  const corner = use(CornersContext)[name];
  const order = useLayerOrder();
  return corner ? createPortal(<div style={{ order }}>{children}</div>, corner) : null;
}
