import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../../kit/button';
import { Popover } from '../../kit/popover';
import { MapCorner } from './map-corner';

interface MapToolProps {
  icon: LucideIcon;
  title: string;
  width?: number;
  children: ReactNode;
}

/** A button in the map's bar. Its controls open to the left, so that what they change stays in sight. */
export function MapTool({ icon, title, width, children }: MapToolProps) {
  return (
    <MapCorner name="tools">
      <Popover trigger={<IconButton icon={icon} label={title} />} title={title} width={width}>
        {children}
      </Popover>
    </MapCorner>
  );
}
