import { useCallback } from 'react';
import type { LonLat } from '../../geo/position';
import { isMasked } from '../../mission/geometry/on-terrain';
import { projectionOf } from '../../mission/geometry/projection';
import { chooseFix, fixAt, useCursor, usePlace } from '../../store/place';
import { usePlayhead } from '../../store/playhead';
import { useSketch } from '../../store/sketch';
import { drawLabel } from '../map/canvas/pen';
import { mapColors } from '../map/colors';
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
      const projection = geometry && projectionOf(geometry);
      if (!projection) return;
      const sheet = { context, ...view.panel, colors: mapColors('dark') };
      const toScreen = (position: LonLat) => {
        const point = projection.toPicture(position);
        return point && view.toScreen(...point);
      };
      const points = place?.points.map(toScreen) ?? [];
      if (points.every((point) => point !== null)) drawPlace(sheet, points);
      const cursor = onMap && toScreen(onMap);
      if (!cursor) return;
      drawLinkedCursor(sheet, cursor);
      if (isMasked(geometry, onMap)) drawLabel(sheet, 'Behind terrain', [cursor[0] + 16, cursor[1]]);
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
