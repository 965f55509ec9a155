import { useRef } from 'react';
import { withoutHeight } from '../../geo/wgs84';
import { isInPicture, projectionOf } from '../../mission/geometry/projection';
import { notify } from '../../store/notices';
import { usePlayhead } from '../../store/playhead';
import { useSketch } from '../../store/map/sketch';
import { currentGeometry } from '../drawing/staleness';
import type { LayerSlot } from '../slots';
import { useVideoPointer } from '../video/video-pointer';
import { useVideoView } from '../video/view-context';
import { drawSketch, SKETCH_SLOT } from './draw-sketch';
import { GroundCanvas } from '../drawing/ground-canvas';
import { groundInPicture } from '../drawing/ground-sheet';
import { SketchCard } from './sketch-card';
import { useSketchInput } from './use-sketch-input';

const NO_GEOMETRY =
  'This frame has no current metadata that ties the picture to the ground. Draw on the map, or go to another frame.';
const NO_GROUND =
  'That part of the picture is not on the ground within range. Choose a point nearer the sensor.';

const shownGeometry = () => currentGeometry(usePlayhead.getState().state);

function shownProjection() {
  const geometry = shownGeometry();
  return geometry && projectionOf(geometry);
}

function Drawing() {
  const sketch = useSketch();
  return (
    <>
      <GroundCanvas draw={(sheet) => drawSketch(sheet, sketch)} />
      {sketch.view === 'picture' && <SketchCard onPicture />}
    </>
  );
}

function SketchOnPicture() {
  const view = useVideoView();
  const isActive = useSketch(({ tool }) => tool !== null);
  const tookClick = useRef(false);
  const input = useSketchInput({
    name: 'picture',
    size: () => view.panel,
    locate(point) {
      const inPicture = view.toPicture(...point);
      const ground = isInPicture(inPicture) && shownProjection()?.toGround(...inPicture);
      return ground ? withoutHeight(ground.position) : null;
    },
    project: (place) => groundInPicture(view, shownGeometry())?.project(place) ?? null,
    refuse: () => notify('warning', shownProjection() ? NO_GROUND : NO_GEOMETRY),
  });
  useVideoPointer({
    cursor: isActive ? 'crosshair' : undefined,
    move: (point) => input.move(point && view.toScreen(...point)),
    click(point, { detail }) {
      if (isActive) input.click(view.toScreen(...point));
      return (tookClick.current = isActive || (tookClick.current && detail > 1));
    },
    // A double click that ends a drawing should not also zoom.
    doubleClick: () => tookClick.current,
  });
  return isActive && <Drawing />;
}

export default { ...SKETCH_SLOT, Component: SketchOnPicture } satisfies LayerSlot;
