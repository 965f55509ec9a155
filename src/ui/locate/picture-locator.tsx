import { useCallback } from 'react';
import { isMasked } from '../../mission/geometry/on-terrain';
import { chooseFix, fixAt, useCursor, usePlace } from '../../store/map/place';
import { usePlayhead } from '../../store/playhead';
import { useSketch } from '../../store/map/sketch';
import { mapColors } from '../drawing/colors';
import { groundInPicture } from '../drawing/ground-sheet';
import { OverlayCanvas, type DrawOverlay } from '../video/overlay-canvas';
import { useVideoPointer } from '../video/video-pointer';
import { drawLinkedCursor, drawPlace } from './draw-place';
import { PositionReadout } from './position-readout';

function Marks() {
  const place = usePlace((state) => state.place);
  const onMap = useCursor((cursor) => cursor.onMap);
  const draw = useCallback<DrawOverlay>(
    (context, view, { state }) => {
      const geometry = state?.geometry;
      const ground = groundInPicture(view, geometry);
      if (!geometry || !ground) return;
      const sheet = { context, ...view.panel, colors: mapColors('dark'), ...ground };
      if (place) drawPlace(sheet, place.points);
      if (onMap) drawLinkedCursor(sheet, onMap, isMasked(geometry, onMap) ? 'Behind terrain' : undefined);
    },
    [place, onMap],
  );
  return (place ?? onMap) && <OverlayCanvas draw={draw} />;
}

export function PictureLocator() {
  useVideoPointer({
    move: (onPicture) => useCursor.setState({ onPicture }),
    click(point) {
      const fix = fixAt(usePlayhead.getState().state, point);
      if (fix && !useSketch.getState().tool) chooseFix(fix);
    },
  });
  return (
    <>
      <Marks />
      <PositionReadout />
    </>
  );
}
