import { isMasked } from '../../mission/geometry/on-terrain';
import { chooseFix, fixAt, useCursor, usePlace } from '../../store/map/place';
import { usePlayhead } from '../../store/playhead';
import { useSketch } from '../../store/map/sketch';
import { type DrawOnGround, GroundCanvas } from '../drawing/ground-canvas';
import { useVideoPointer } from '../video/video-pointer';
import { drawLinkedCursor, drawPlace } from './draw-place';
import { PositionReadout } from './position-readout';

function Marks() {
  const place = usePlace((state) => state.place);
  const onMap = useCursor((cursor) => cursor.onMap);
  const draw: DrawOnGround = (sheet, geometry) => {
    if (place) drawPlace(sheet, place.points);
    if (onMap) drawLinkedCursor(sheet, onMap, isMasked(geometry, onMap) ? 'Behind terrain' : undefined);
  };
  return (place ?? onMap) && <GroundCanvas draw={draw} />;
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
