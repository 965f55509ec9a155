import { ZoomIn, ZoomOut } from 'lucide-react';
import { Button, IconButton } from '../kit/button';
import { useShortcut } from '../kit/shortcuts';
import { Tooltip } from '../kit/tooltip';
import { LARGEST_SCALE, pannedBy, type VideoView, WHOLE_PICTURE, type Zoom, zoomedBy } from './view';

const PAN_PIXELS = 60;
const PAN_KEYS: Record<string, [dx: number, dy: number]> = {
  'Mod+ArrowLeft': [PAN_PIXELS, 0],
  'Mod+ArrowRight': [-PAN_PIXELS, 0],
  'Mod+ArrowUp': [0, PAN_PIXELS],
  'Mod+ArrowDown': [0, -PAN_PIXELS],
};

export function ZoomControls({ view, onChange }: { view: VideoView; onChange(zoom: Zoom): void }) {
  const { scale } = view.zoom;
  const isZoomed = scale > 1.001;
  const zoomIn = () => onChange(zoomedBy(view, Math.SQRT2));
  const zoomOut = () => onChange(zoomedBy(view, Math.SQRT1_2));
  const fit = () => onChange(WHOLE_PICTURE);
  const group = 'Picture';
  useShortcut({ keys: 'r', label: 'Zoom in', group, repeats: true }, zoomIn);
  useShortcut({ keys: 'Shift+r', label: 'Zoom out', group, repeats: true }, zoomOut);
  useShortcut({ keys: 'w', label: 'Show the whole picture', group }, fit);
  useShortcut({ keys: Object.keys(PAN_KEYS), label: 'Pan', group, repeats: true, enabled: isZoomed }, (key) =>
    onChange(pannedBy(view, ...PAN_KEYS[key]!)),
  );

  return (
    <>
      {isZoomed && (
        <Tooltip content="Show the whole picture" keys="w">
          <Button variant="quiet" onClick={fit}>
            {scale.toFixed(1)}×
          </Button>
        </Tooltip>
      )}
      <IconButton
        icon={ZoomOut}
        label="Zoom the picture out"
        keys="Shift+r"
        disabled={!isZoomed}
        onClick={zoomOut}
      />
      <IconButton
        icon={ZoomIn}
        label="Zoom the picture in"
        keys="r"
        disabled={scale >= LARGEST_SCALE}
        onClick={zoomIn}
      />
    </>
  );
}
