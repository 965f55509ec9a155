import { useCallback } from 'react';
import { DEGREE } from '../../../geo/angles';
import type { Dots } from '../../../mission/gmti/dots';
import type { DwellRange, DwellRef } from '../../../mission/gmti/dwell-index';
import { dwellArea } from '../../../mission/gmti/shapes';
import { useGmtiDisplay, useHasGmti } from '../../../store/gmti/gmti';
import { useGmtiMoment } from '../../../store/gmti/gmti-moment';
import type { Scene } from '../../map/layers/canvas-stack';
import { drawLines, fillRing } from '../../drawing/pen';
import type { MapView } from '../../map/view/map-view';
import { useCanvasLayer } from '../../map/layers/use-canvas-layer';
import type { LayerSlot } from '../../slots';
import type { PaintSteps } from '../../map/layers/sliced-painter';
import { useSlicedLayer } from '../../map/layers/use-sliced-layer';

const LOOKED_AT_OPACITY = 0.07;
/** Areas that differ by less than this on the screen are painted once. */
const SAME_WITHIN_PIXELS = 3;
const SAME_WITHIN_DEGREES = 3;
const DWELLS_PER_STEP = 500;

function likenessOf({ file, row }: DwellRef, view: MapView, metresPerPixel: number): string {
  const { centerLon, centerLat, sensorLon, sensorLat, halfRangeMetres, halfAngle } = file.dwells.columns;
  const [x, y] = view.project([centerLon[row]!, centerLat[row]!]);
  const [sensorX, sensorY] = view.project([sensorLon[row]!, sensorLat[row]!]);
  const halfWidth = Math.hypot(x - sensorX, y - sensorY) * Math.sin((halfAngle[row]! * DEGREE) / 2) * 2;
  const lengths = [x, y, halfRangeMetres[row]! / metresPerPixel, halfWidth];
  const bearing = Math.atan2(x - sensorX, y - sensorY) / DEGREE;
  return [...lengths.map((length) => length / SAME_WITHIN_PIXELS), bearing / SAME_WITHIN_DEGREES]
    .map(Math.round)
    .join();
}

/** Opaque, so that ground which was looked at many times is no darker than the rest. */
function* paintAreas(scene: Scene, dots: Dots, { first, end }: DwellRange): Generator<void> {
  const { view, colors } = scene;
  const { metresPerPixel } = view;
  const painted = new Set<string>();
  for (let place = first; place < end; place++) {
    if (place % DWELLS_PER_STEP === 0) yield;
    const dwell = dots.dwells.at(place);
    const likeness = likenessOf(dwell, view, metresPerPixel);
    if (painted.has(likeness) || !dots.showsJobOf(dwell)) continue;
    painted.add(likeness);
    const area = dwellArea(dwell);
    if (area) fillRing(scene, view.projectPath(area), colors.gmti, 1);
    yield;
  }
}

function DwellAreas() {
  const moment = useGmtiMoment();
  const { dots } = moment;
  const { first, end } = useGmtiDisplay(({ mode }) => mode) === 'trail' ? moment : dots.all;
  useSlicedLayer(
    useCallback<PaintSteps>((scene) => paintAreas(scene, dots, { first, end }), [dots, first, end]),
    LOOKED_AT_OPACITY,
  );
  useCanvasLayer((scene) => {
    const newest = moment.end > moment.first ? dots.dwells.at(moment.end - 1) : null;
    const area = newest && dots.showsJobOf(newest) && dwellArea(newest);
    if (area)
      drawLines(scene, [scene.view.projectPath([...area, area[0]!])], { color: scene.colors.gmti, width: 1 });
  });
  return null;
}

export default {
  id: 'gmti-dwells',
  label: 'GMTI dwell areas',
  order: 56,
  visibility: 'on',
  useAvailable: useHasGmti,
  Component: DwellAreas,
} satisfies LayerSlot;
